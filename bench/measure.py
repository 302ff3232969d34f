"""Runs one workload of baseline/baseline.py or baseline/tuned.py, or MNE's Morlet transform, and prints its seconds and peak memory."""
import importlib
import json
import resource
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent / "baseline"))


def mne_morlet(path):
    import numpy as np
    from mne.time_frequency import tfr_array_morlet

    x = np.load(path)
    freqs, cycles = np.geomspace(3, 60, 200), np.geomspace(3, 16, 200)

    def run():
        for row in x:
            tfr_array_morlet(row[None, None], 512, freqs, cycles, zero_mean=False, output="power", verbose="error")

    return run


def workload(name, module="baseline"):
    return importlib.import_module(module).WORKLOADS[name]()


run = mne_morlet(sys.argv[2]) if sys.argv[1] == "mne" else workload(*sys.argv[1:])
start = time.perf_counter()
run()
seconds = time.perf_counter() - start
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(json.dumps({"seconds": seconds, "peakBytes": peak}))
