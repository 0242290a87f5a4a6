"""What the tests of released behaviour share."""
import json
from pathlib import Path

from support import SAMPLES

EVERY_KEY = SAMPLES / "version-1.wavetree"
OWN_KEYS = Path(__file__).resolve().with_name("own-keys.wavetree")

METHODS = ["best", "exact", "two-approx", "two-omega", "greedy-mis", "first-fit"]
VIEWS = ["network", "digraph", "matrix", "both"]
BACKGROUNDS = ["white", "dark", "transparent"]

# How a file of each extension starts.
PICTURES = {"svg": rb"(?s)(<\?xml.*)?<svg", "png": rb"\x89PNG", "pdf": rb"%PDF"}


def holds(found, frozen):
    """Whether FOUND is FROZEN, but for added keys. In FROZEN, a type stands for any value of that
    type, and a function for any value that it accepts. True is not 1, and 1.0 is not 1."""
    if isinstance(frozen, type):
        return type(found) is frozen
    if callable(frozen):
        return frozen(found)
    if type(found) is not type(frozen):
        return False
    if isinstance(frozen, dict):
        return all(key in found and holds(found[key], frozen[key]) for key in frozen)
    if isinstance(frozen, list):
        return len(found) == len(frozen) and all(map(holds, found, frozen))
    return found == frozen


def expect(found, frozen):
    for key, value in frozen.items():
        assert key in found, f"{key!r} has gone"
        assert holds(found[key], value), f"{key!r} is {found[key]!r}, and was {value!r}"


def read_document(path, without=()):
    """Fractions keep their digits. WITHOUT names keys to leave out, at any depth."""
    return json.loads(path.read_text(encoding="utf-8"), parse_float=lambda digits: (digits,),
                      object_pairs_hook=lambda pairs: {key: value for key, value in pairs
                                                       if key not in without})
