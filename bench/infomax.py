"""Fits MNE's extended Infomax to DIR/signals.npy, and gives its time and the likelihood of its filters and of ours."""
import json
import sys
import time

import mne
import numpy as np
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

signals, ours = (np.load(f"{sys.argv[1]}/{name}.npy") for name in ("signals", "filters"))
signals = signals - signals.mean(axis=1, keepdims=True)


def log_cosh(y):
    return np.logaddexp(y, -y) - np.log(2)


def source_likelihood(source, sign):
    """Under extended Infomax's density with heavy (1) or light (-1) tails, at the source's best scale."""
    area = quad(lambda y: np.exp(-y * y / 2 - sign * log_cosh(y)), -20, 20)[0]
    loss = lambda scale: np.mean((scale * source) ** 2 / 2 + sign * log_cosh(scale * source)) - np.log(scale)
    return -minimize_scalar(loss, bounds=(0.1, 10), method="bounded").fun - np.log(area)


def likelihood(filters):
    """The mean log-likelihood of a sample, over that of white signals that are Gaussian."""
    sources = filters @ signals
    sources /= sources.std(axis=1, keepdims=True)
    volume = np.linalg.slogdet(np.corrcoef(sources))[1] / 2
    gaussian = -len(sources) * (1 + np.log(2 * np.pi)) / 2
    return volume + sum(max(source_likelihood(source, sign) for sign in (1, -1)) for source in sources) - gaussian


raw = mne.io.RawArray(signals, mne.create_info(len(signals), 100, "eeg"), verbose="error")
ica = mne.preprocessing.ICA(len(ours), method="infomax", fit_params=dict(extended=True), random_state=0, verbose="error")
start = time.process_time()
ica.fit(raw, verbose="error")
seconds = time.process_time() - start
theirs = ica.unmixing_matrix_ @ ica.pca_components_[: len(ours)]
print(json.dumps({"mneSeconds": seconds, "mneLikelihood": likelihood(theirs), "likelihood": likelihood(ours)}))
