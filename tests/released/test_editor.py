"""The editor's released flags, actions and settings."""
import functools
import re
import shutil
import subprocess

import driver
from driver import APP_ID, APP_PATH, WITH_FILES, Editor, program, run
from frozen import BACKGROUNDS, METHODS, OWN_KEYS, PICTURES, VIEWS, expect, read_document

try:
    from gi.repository import Gio
except ImportError:
    Gio = None

SCHEMES = ["light", "dark", "system"]
ORDERS = ["wavelength", "source", "target", "length", "added"]
ARRANGEMENTS = ["wavelength", "kind", "structure"]

# By the types of the parameter and of the state.
ACTIONS = {
    ("", ""): """app.about app.help app.new-window app.quit app.shortcuts
        win.add-all win.add-hub win.adjust-by-hand win.cancel win.clear-requests win.compare
        win.copy win.cut win.delete win.duplicate win.edit win.examples win.export win.find
        win.focus-network win.import-demands win.import-traffic win.insert-node win.keep-searching
        win.make-root win.open win.paste win.properties win.pulse win.redo win.reverse win.save
        win.save-as win.select-all win.step-back win.step-forward win.stop win.undo win.zoom-fit
        win.zoom-in win.zoom-out
        win.all-two-way win.design win.equipment win.export-report win.import-columns win.lock-plan
        win.protect win.protect-all win.select-failing win.select-unmeasured win.select-worst
        win.swap win.unlock-plan win.ways-to-light""",
    ("", "b"): """app.show-sidebar app.snap win.by-hand win.lit win.present win.why
        win.check-reach win.filter win.locked win.two-way""",
    ("s", ""): "win.export-steps win.lay-out win.open-example win.open-uri",
    ("s", "s"): """app.colour-scheme app.request-order win.arrange win.chip win.grid
        win.interference win.lesson win.method win.tool win.mode win.mode-for-all""",
    ("u", ""): "win.wavelength win.light-with-filter win.swap-with win.tree",
    ("au", "other"): "win.route",
}

# Each value becomes the action's state.
CHOICES = {
    "app.colour-scheme": SCHEMES,
    "app.request-order": ORDERS,
    "win.arrange": ARRANGEMENTS,
    "win.chip": ["one-way", "both-ways", "hub", "all", ""],
    "win.grid": ["80x50", "40x100", "96x50"],
    "win.interference": ["matrix", "graph"],
    "win.method": METHODS,
    "win.tool": ["tree", "request", "select"],
    "win.lesson": ["reduction", "two-approx", "independent", "clique", "three", "greedy-mis", ""],
}

EXAMPLES = {
    "stray-light": "Stray light",
    "one-way": "One-way interference",
    "three-kinds": "Converging, diverging, unimodal",
    "reduction": "Only the ends matter",
    "star": "Complete bipartite, on a star",
    "five-cycle": "The five-cycle",
    "five-cycle-tripled": "The five-cycle, tripled",
    "greedy-trap": "The greedy trap",
    "root-matters": "The root matters",
    "metro": "A metro network",
    "horseshoe": "An access horseshoe",
    "regional": "A regional network",
    "all-to-all": "Everyone to everyone",
    "live-network": "Adding to a live network",
    "backbone": "A backbone to design",
    "noise": "Will the light arrive?",
}

# The type of each key, or the strings that it takes.
SETTINGS = {
    "window-width": "i", "window-height": "i", "window-maximized": "b", "show-sidebar": "b",
    "snap": "b", "export-format": "s", "export-legend": "b", "export-scale": "d",
    "colour-scheme": SCHEMES, "arrangement": ARRANGEMENTS, "request-order": ORDERS,
    "export-view": VIEWS, "export-background": BACKGROUNDS,
}


@functools.cache
def session_bus():
    bus = Gio.bus_get_sync(Gio.BusType.SESSION)
    bus.set_exit_on_close(False)
    return bus


def describe_actions():
    """What a script sees of each action of the application and its first window."""
    actions = {}
    for scope, path in [("app", APP_PATH), ("win", f"{APP_PATH}/window/1")]:
        reply = session_bus().call_sync(APP_ID, path, "org.gtk.Actions", "DescribeAll", None, None,
                                        Gio.DBusCallFlags.NONE, -1)
        for name, (enabled, parameter, states) in reply.unpack()[0].items():
            state = states[0] if states else None
            state_type = {type(None): "", bool: "b", str: "s"}.get(type(state), "other")
            actions[f"{scope}.{name}"] = {"enabled": enabled, "state": state,
                                          "types": (parameter, state_type)}
    return actions


def wait_for_action(editor, action, key, value):
    editor.wait_for(lambda: describe_actions()[action][key] == value,
                    f"{action} to have {key} {value!r}")


def choose(editor, action, value):
    editor.activate(action, value)
    wait_for_action(editor, action, "state", value)


def wait_for_title(editor, title):
    editor.wait_for(lambda: editor.windows(f"^{title.replace('?', '.')} .+ Wavetree$"), repr(title))


def test_flags(home):
    assert re.match(r"wavetree \d+\.\d+", run(program("wavetree"), "--version"))
    for flag in ["-h", "--help"]:
        assert "--example" in run(program("wavetree"), flag)
    refused = subprocess.run([program("wavetree"), "--example", "absent"], capture_output=True)
    assert refused.returncode == 2, refused


def test_settings(home):
    source = Gio.SettingsSchemaSource.new_from_directory(program("data"), None, True)
    schema = source.lookup(APP_ID, False)
    assert schema.get_path() == APP_PATH + "/"
    for name, frozen in SETTINGS.items():
        assert schema.has_key(name), name
        key = schema.get_key(name)
        if isinstance(frozen, list):
            assert set(frozen) <= set(key.get_range().unpack()[1]), name
        else:
            assert key.get_value_type().dup_string() == frozen, name


def test_actions_and_their_values(home):
    with Editor(home, "--example", "five-cycle") as editor:
        wait_for_title(editor, EXAMPLES["five-cycle"])
        expect(describe_actions(), {name: {"types": types} for types, names in ACTIONS.items()
                                    for name in names.split()})
        for action, values in CHOICES.items():
            for value in values:
                choose(editor, action, value)
        editor.activate("win.by-hand")
        choose(editor, "win.tool", "select")
        choose(editor, "win.tool", "colour")


def test_examples(home):
    with Editor(home) as editor:
        for name, title in EXAMPLES.items():
            editor.activate("win.open-example", name)
            wait_for_title(editor, title)


def test_layouts_change_only_the_places(home):
    path = home / OWN_KEYS.name
    shutil.copyfile(OWN_KEYS, path)
    with Editor(home, path, **WITH_FILES) as editor:
        wait_for_action(editor, "win.lay-out", "enabled", True)
        for layout in ["tidy", "radial", "spread"]:
            before = read_document(path)["nodes"]
            editor.activate("win.lay-out", layout)
            editor.activate("win.save")
            editor.wait_for(lambda: read_document(path)["nodes"] != before, f"a {layout} layout")
            wait_for_title(editor, path.name)
    changed = ["x", "y", "wavelengths"]
    assert read_document(path, without=changed) == read_document(OWN_KEYS, without=changed)


def test_formats_of_steps(home):
    with Editor(home, **WITH_FILES) as editor:
        editor.activate("win.open-uri", OWN_KEYS.as_uri())
        wait_for_action(editor, "win.lay-out", "enabled", True)
        choose(editor, "win.lesson", "reduction")
        wait_for_action(editor, "win.export-steps", "enabled", True)
        for extension, start in PICTURES.items():
            folder = home / extension
            folder.mkdir()
            target = folder / "steps.pdf" if extension == "pdf" else folder
            editor.activate("win.export-steps", extension)
            editor.choose_file("Export Steps", target, folder=target.is_dir())
            editor.wait_for(lambda: any(re.match(start, path.read_bytes())
                                        for path in folder.rglob(f"*.{extension}")),
                            f"steps as {extension}")


if __name__ == "__main__":
    driver.main(globals())
