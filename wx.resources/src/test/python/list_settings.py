"""Takes INI files, and prints a line for each with the groups and entries that stock wx finds, in hexadecimal."""

import sys
from collections.abc import Callable, Iterator

import wx  # type: ignore[import-not-found]  # only the system's Python has it


def names(following: Callable[[int], tuple[bool, str, int]]) -> list[str]:
    found = []
    more, name, position = following(0)
    while more:
        found.append(name)
        more, name, position = following(position)
    return found


def content(config: wx.FileConfig, group: str) -> Iterator[str]:
    config.SetPath(group)
    yield group
    # A key cannot name an entry that has no name, or one with a slash.
    yield from (f"{group}{name}={config.Read(name)}" for name in names(config.GetNextEntry) if name and "/" not in name)
    for name in names(config.GetNextGroup):
        yield from content(config, f"{group}{name}/")


def main() -> None:
    app = wx.AppConsole()
    app.SetAppName("settings")
    wx.DisableAsserts()
    wx.Log.EnableLogging(False)
    for file in sys.argv[1:]:
        config = wx.FileConfig(localFilename=file, style=wx.CONFIG_USE_LOCAL_FILE)
        config.SetExpandEnvVars(False)
        config.DisableAutoSave()
        print(" ".join(item.encode().hex() for item in sorted(content(config, "/"))))


main()
