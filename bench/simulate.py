"""Writes recordings of baseline/null.py, each as channels x samples of float64, and prints their channels' names.

usage: simulate.py FOLDER COUNT OPTIONS_AS_JSON
"""
import json
import os
import sys

sys.path.insert(0, os.path.join(os.path.dirname(os.path.realpath(__file__)), 'baseline'))
from null import simulate

options = json.loads(sys.argv[3])
for subject in range(int(sys.argv[2])):
    names, data = simulate(**{**options, 'seed': options['seed'] + [subject]})
    data.astype('<f8').tofile(os.path.join(sys.argv[1], str(subject)))
print(json.dumps(names))
