# PyInstaller's recipe for Linux, Windows and macOS. build.py runs it.

import re
import sys
from importlib.metadata import distribution
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

from rastrum.synthetic.fonts import HANDWRITING, PRINT, font_files
from rastrum.version import __version__

sys.path.insert(0, SPECPATH)
from app_notices import write_notices

ROOT = Path(SPECPATH).parent
PACKAGES = {"rastrum": "engine", "rastrum_gui": "gui", "rastrum_resources": "resources"}

# Teaching draws words with these, where the building computer has them. The other faces are under the GPL or its like.
FACES = ("dancing", "joscelyn", "kristi", "kaushan", "leckerli", "breip", "capitals", "dejavu-serif", "dejavu-sans")

LEFT_OUT_MODULES = [
    *("dask", "distributed", "pandas", "tkinter", "IPython", "pytest", "hypothesis", "mypy", "openpyxl", "pip"),
    "readline",  # it is under the GPL
    *(f"PySide6.Qt{name}" for name in ("Designer", "Help", "Network", "Qml", "Quick", "Sql", "Test", "UiTools")),
]
LEFT_OUT_FILES = re.compile(
    r"^torch/(bin/(?!torch_shm_manager)|include/|share/|test/|lib/.*(test|backend_with_compiler))"
    r"|^onnxruntime/capi/libonnxruntime\.(so\.|\d)"  # for C programs; Python's module holds its own copy
    r"|^cv2/data/.*\.xml$"
    r"|^PySide6/(Qt/)?translations/"
    r"|^PySide6/(Qt/)?plugins/(egldeviceintegrations|generic|platformthemes/libqgtk3|platforms/libq(eglfs|linuxfb|vnc))"
    r"|^lib(gtk-3|gdk-3|gdk_pixbuf|cairo|pango|atk|atspi|epoxy)"  # only the GTK theme needs them
    r"|^lib(stdc\+\+|gcc_s|fontconfig|xkbcommon|drm|gbm)[.-]"  # they must match the desktop's drivers and settings
)


def own_modules():
    """Methods, commands and workspaces are found by name, so no import leads to them."""
    for package, folder in PACKAGES.items():
        for path in (ROOT / folder / package).rglob("*.py"):
            yield ".".join(path.relative_to(ROOT / folder).with_suffix("").parts).removesuffix(".__init__")


def data_files():
    for package in PACKAGES:
        yield from collect_data_files(package)
    yield str(ROOT / "README.md"), "rastrum_resources/manual"
    for path in (ROOT / "docs").glob("*.*"):
        yield str(path), "rastrum_resources/manual/docs"
    for path in (ROOT / "sample_docs").rglob("*.*"):
        if path.is_file() and ".rastrum" not in path.relative_to(ROOT).parts:
            yield str(path), str("rastrum_resources/samples" / path.parent.relative_to(ROOT / "sample_docs"))
    for face in map((HANDWRITING | PRINT).get, FACES):
        if path := font_files().get(face.file.lower()):
            yield str(path), "rastrum_resources/fonts"
    for file in distribution("rastrum").files:  # not the rest, which names the builder's folders
        if file.name in ("METADATA", "entry_points.txt"):
            yield str(file.locate()), str(file.parent)


def is_wanted(entry):
    name, source, kind = Path(entry[0]).as_posix(), entry[1], entry[2]
    if kind == "SYMLINK" and LEFT_OUT_FILES.search(source):
        return False
    if name.startswith("qtawesome/fonts/"):
        return "materialdesignicons6" in name
    return not LEFT_OUT_FILES.search(name)


analysis = Analysis(
    [str(ROOT / "app/main.py")],
    pathex=[str(ROOT / folder) for folder in PACKAGES.values()],
    datas=[*data_files(), *collect_data_files("qtawesome")],
    hiddenimports=[*own_modules(), "pi_heif", "qtawesome", *collect_submodules("imagecodecs")],
    hooksconfig={"matplotlib": {"backends": ["agg", "pdf", "svg"]}},
    excludes=LEFT_OUT_MODULES,
    noarchive=True,  # or each of the two programs would hold all the modules
)
binaries, datas = (list(filter(is_wanted, each)) for each in (analysis.binaries, analysis.datas))
datas += write_notices(ROOT / "build/app", [source for _, source, _ in (*binaries, *datas)])

modules = PYZ(analysis.pure)
icon = None if sys.platform == "linux" else str(ROOT / "build/app/rastrum.png")
options = [("X utf8", None, "OPTION")]
programs = [
    EXE(modules, analysis.scripts, options, exclude_binaries=True, name=name, console=console, icon=icon, upx=False)
    for name, console in (("rastrum-window", False), ("rastrum", True))
]
folder = COLLECT(*programs, binaries, datas, name="Rastrum", upx=False)

if sys.platform == "darwin":
    facts = {"CFBundleExecutable": "rastrum-window", "LSBackgroundOnly": False, "NSHighResolutionCapable": True}
    BUNDLE(folder, name="Rastrum.app", icon=icon, version=__version__, info_plist=facts)
