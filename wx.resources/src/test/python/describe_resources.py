"""Prints what stock wx makes of resources, as AsStockWxTest describes what we make.

Each argument is a folder. Its file "load" names the files to load, and its file "build" the panels to make.
"""

import sys
from pathlib import Path

import wx  # type: ignore[import-not-found]  # only the system's Python has it
import wx.xrc  # type: ignore[import-not-found]


def describe(window: wx.Window) -> str:
    name = window.GetName()
    own_id = window.GetId()
    if own_id >= 0:
        identity = str(own_id)
    elif "[" in name:
        identity = f"start{own_id - wx.xrc.XRCID(name.partition('[')[0] + '[start]'):+d}"
    else:
        identity = "named" if own_id == wx.xrc.XRCID(name) else "any"
    parts = [window.GetClassName(), name, identity, window.GetToolTipText(), str(window.IsThisEnabled()).lower()]
    children = ""
    if isinstance(window, wx.TextCtrl):
        parts.append(window.GetValue())
    elif isinstance(window, wx.ListBox):
        parts.extend(window.GetStrings())
    elif isinstance(window, wx.StaticBitmap):
        parts.append(f"image{window.GetBitmap().GetWidth()}" if window.GetBitmap().IsOk() else "no image")
    elif isinstance(window, wx.Panel):
        children = "".join(describe(child) for child in window.GetChildren())
    else:
        parts.append(window.GetLabel())
    return "(" + "|".join(parts).replace("\n", "<LF>").replace("\r", "<CR>") + children + ")"


def main() -> None:
    app = wx.App()
    app.SetAssertMode(wx.APP_ASSERT_LOG)
    wx.Log.SetActiveTarget(wx.LogStderr())
    wx.FileSystem.AddHandler(wx.ArchiveFSHandler())
    for folder in map(Path, sys.argv[1:]):
        parent = wx.Frame(None)
        resource = wx.xrc.XmlResource()
        resource.InitAllHandlers()
        for file in (folder / "load").read_text().split():
            resource.Load(str(folder / file))
        for name in (folder / "build").read_text().split():
            sys.stdout.buffer.write(f"{folder.name}/{name} {describe(resource.LoadPanel(parent, name))}\n".encode())
        parent.Destroy()


main()
