"""Runs MNE on the surfaces, sensors and covariances of FOLDER/job.json, and writes its answers beside that."""
import json
import shutil
import sys
from pathlib import Path

import mne
import numpy as np

mne.set_log_level("ERROR")
folder = Path(sys.argv[1])
job = json.loads((folder / "job.json").read_text())
template = Path(job["template"])
trans = mne.read_trans(template / "fsaverage-trans.fif")
to_head = mne.transforms.invert_transform(trans)

# The template as a FreeSurfer subject.
subject = folder / "person"
for part in ("surf", "label", "bem"):
    (subject / part).mkdir(parents=True)
for name, mesh in job["meshes"].items():
    mne.write_surface(str(subject / name), 1000 * np.array(mesh["vertices"]), np.array(mesh["triangles"]))
for side in ("lh", "rh"):
    shutil.copy(template / f"fsa5_{side}_aparc.annot", subject / "label" / f"{side}.aparc.annot")
    schaefer = f"{side}.Schaefer2018_100Parcels_7Networks_order.annot"
    shutil.copy(template / f"fsa5_{side}_schaefer_100.annot", subject / "label" / schaefer)
shutil.copy(template / "fsaverage-fiducials.fif", subject / "bem" / "person-fiducials.fif")
labels = {
    atlas: {label.name: label.vertices.tolist() for label in mne.read_labels_from_annot("person", parc, subjects_dir=folder)}
    for atlas, parc in (("desikan", "aparc"), ("schaefer100", "Schaefer2018_100Parcels_7Networks_order"))
}
(folder / "labels.json").write_text(json.dumps(labels))

# The first 642 vertices of each hemisphere, but for the medial wall.
space = mne.setup_source_space("person", "all", subjects_dir=folder, add_dist=False)
for side, vertices in zip(space, job["vertices"]):
    side["inuse"] = np.isin(np.arange(side["np"]), vertices).astype(int)
    side.update(vertno=np.array(vertices), nuse=len(vertices), nuse_tri=0, use_tris=None)


def boundary_elements(conductivities):
    return mne.make_bem_solution(mne.make_bem_model("person", None, conductivities, subjects_dir=folder))


def save_forward(name, info, head):
    forward = mne.make_forward_solution(info, trans, space, head, eeg=name == "eeg")
    mne.write_forward_solution(folder / f"{name}-fwd.fif", forward)
    return forward


eeg = mne.create_info(list(job["electrodes"]), 100, "eeg")
places = mne.transforms.apply_trans(to_head, np.array(list(job["electrodes"].values())))
eeg.set_montage(mne.channels.make_dig_montage(dict(zip(eeg.ch_names, places)), coord_frame="head"))
eeg = mne.io.RawArray(np.zeros((len(places), 1)), eeg).set_eeg_reference(projection=True).info
cases = {"eeg": (eeg, save_forward("eeg", eeg, boundary_elements((0.3, 0.006, 0.3))))}

sphere = mne.make_sphere_model(mne.transforms.apply_trans(to_head, job["centre"]), None)
for name, path in job["recordings"].items():
    raw = mne.io.read_raw(path)
    if name.startswith("ctf"):
        raw.apply_gradient_compensation(3)
    if name == "neuromag":
        raw.info["dev_head_t"] = mne.Transform("meg", "head", mne.transforms.translation(*job["shift"]))
    cases[name] = (raw.info, save_forward(name, raw.info, sphere))
save_forward("4d-skull", cases["4d"][0], boundary_elements((0.3,)))

# Kernels are the estimates of an identity matrix, and free ones are turned to the MRI frame.
for name in ("eeg", "neuromag"):
    info, forward = cases[name]
    noise, data = (mne.Covariance(np.load(folder / f"{name}-{kind}.npy"), info.ch_names, [], [], 1000) for kind in ("noise", "data"))
    impulses = mne.EvokedArray(np.eye(info["nchan"]), info)
    for orientation in ("normal", "free") if name == "eeg" else ("normal",):
        is_free = orientation == "free"
        chosen = mne.convert_forward_solution(forward, force_fixed=not is_free, use_cps=False)
        inverse = mne.minimum_norm.make_inverse_operator(info, forward, noise, loose=float(is_free), depth=None, use_cps=False)
        kernels = {
            key: mne.minimum_norm.apply_inverse(impulses, inverse, 1 / 9, method, "vector" if is_free else None).data
            for key, method in (("minimum-norm", "MNE"), ("dspm", "dSPM"))
        }
        # MNE loads the diagonal by the mean over all channels, and Restwave by the mean over the rank.
        rank = mne.compute_rank(noise, rank="info", info=info)
        loading = 0.05 * info["nchan"] / sum(rank.values())
        beamformer = mne.beamformer.make_lcmv(info, chosen, data, loading, noise, pick_ori="vector" if is_free else None)
        kernels["lcmv"] = mne.beamformer.apply_lcmv(impulses, beamformer).data
        for key, kernel in kernels.items():
            turned = np.einsum("ij,pjc->pic", trans["trans"][:3, :3], kernel) if is_free else kernel
            np.save(folder / f"{name}-{key}-{orientation}.npy", turned.reshape(-1, info["nchan"]))
