"""Builds wxGTK's libraries with AddressSanitizer: build_sanitized.py SOURCE_FOLDER OUTPUT_FOLDER.

They are compiled against the setup.h of the installed wx, so they can stand in for its libraries. wx's own build would
take several times as long, since it parses the headers and emits their inline functions anew for each of 900 files.
"""

import hashlib
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

FILES_IN_A_BATCH = 30
CXX = os.environ.get("CXX", "g++")
WX_CONFIG = os.environ.get("WX_CONFIG", "wx-config")
SANITIZER = ["-fsanitize=address", "--param=asan-instrumentation-with-call-threshold=0"]
GTK = "gtk+-3.0 gtk+-unix-print-3.0 pangoft2 fontconfig x11 xtst sm libnotify libpng libjpeg libtiff-4"


@dataclass(frozen=True)
class Library:
    name: str
    # Variables of wx's build/files.
    source_lists: str
    wx_libraries: str
    packages: str = ""


LIBRARIES = [
    Library("base", "BASE_CMN_SRC BASE_AND_GUI_CMN_SRC BASE_UNIX_SRC", "", "zlib libpcre2-32"),
    Library("xml", "XML_SRC", "base", "expat"),
    Library(
        "core", "BASE_AND_GUI_CMN_SRC GTK_LOWLEVEL_SRC XWIN_LOWLEVEL_SRC UNIX_SRC GTK_SRC GUI_CMN_SRC", "base", GTK
    ),
    Library("html", "HTML_CMN_SRC", "core base"),
    Library("aui", "AUI_CMN_SRC", "core base", "gtk+-3.0"),
    Library("stc", "STC_CMN_SRC", "core base", "gtk+-3.0"),
    Library("xrc", "XRC_SRC", "html core xml base"),
    Library("ribbon", "RIBBON_SRC", "core base"),
    Library("richtext", "RICHTEXT_SRC", "html core xml base"),
]


def words_from(*command: str) -> list[str]:
    return shlex.split(subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout)


def soname(library: str) -> str:
    stem = {"base": "baseu", "xml": "baseu_xml"}.get(library, f"gtk3u_{library}")
    return f"libwx_{stem}-3.2.so.0"


def include_in_batch(file: Path) -> str:
    """One line that includes a file, and keeps the macros that it defines from the files after it."""
    macros = sorted(set(re.findall(r"^\s*#\s*define\s+(\w+)", file.read_text("latin-1"), re.MULTILINE)))
    return "".join(
        [f'#pragma push_macro("{macro}")\n' for macro in macros]
        + [f'#include "{file}"\n']
        + [f'#pragma pop_macro("{macro}")\n' for macro in macros]
    )


class Build:
    def __init__(self, source: Path, output: Path) -> None:
        self.source = source
        self.output = output
        self.objects = output / "objects"
        self.objects.mkdir(parents=True, exist_ok=True)
        definitions = re.sub(r"#.*", "", (source / "build/files").read_text())
        lists = re.findall(r"^(\w+) =\n((?:[ \t].*\n|\n)*)", definitions, re.MULTILINE)
        self.lists: dict[str, list[str]] = {name: entries.split() for name, entries in lists}
        self.options = [
            *("-O0", "-g1", "-w", "-pipe", "-fPIC", "-fvisibility=hidden", "-DWXBUILDING", *SANITIZER),
            f"-I{source}/include",
            *words_from(WX_CONFIG, "--cxxflags"),
            *words_from("pkg-config", "--cflags", *GTK.split()),
        ]

    def files_of(self, names: list[str]) -> list[Path]:
        files: list[Path] = []
        for entry in (entry for name in names for entry in self.lists.get(name, [])):
            files += self.files_of([entry[2:-1]]) if entry.startswith("$(") else [self.source / entry]
        return list(dict.fromkeys(files))

    def product(self, *inputs: str) -> Path:
        """Names a product by its inputs, so that an interrupted build goes on where it was."""
        return self.objects / hashlib.sha256("\0".join(inputs).encode()).hexdigest()[:16]

    def make(self, product: Path, arguments: list[str]) -> str | None:
        """Returns the compiler's errors, if it fails."""
        if product.exists():
            return None
        partial = product.with_name(product.name + ".partial")
        result = subprocess.run([CXX, "-o", str(partial), *arguments], check=False, stderr=subprocess.PIPE, text=True)
        if result.returncode != 0:
            return result.stderr
        partial.rename(product)
        return None

    def must_make(self, product: Path, arguments: list[str]) -> Path:
        errors = self.make(product, arguments)
        if errors is not None:
            sys.exit(errors)
        return product

    def with_precompiled_header(self, defines: list[str]) -> list[str]:
        options = [*self.options, "-fvisibility-inlines-hidden", "-DWX_PRECOMP", *defines]
        header = self.product(*options).with_suffix(".h")
        header.write_text("#include <wx/wxprec.h>\n")
        self.must_make(header.with_suffix(".h.gch"), [*options, "-x", "c++-header", str(header)])
        return [*options, "-include", str(header)]

    def compile_together(self, files: list[Path], options: list[str]) -> list[Path]:
        """Files whose private names clash with those of others are compiled apart from them."""
        batch = self.product(*options, *map(str, files)).with_suffix(".cpp")
        lines = "".join(map(include_in_batch, files))
        batch.write_text(lines)
        product, failure = batch.with_suffix(".o"), batch.with_suffix(".errors")
        errors = failure.read_text() if failure.exists() else self.make(product, [*options, "-c", str(batch)])
        if errors is None:
            return [product]
        if len(files) == 1:
            sys.exit(errors)
        failure.write_text(errors)
        blamed = set(re.findall(r"^(.+?):\d+:\d+: error", errors, re.MULTILINE))
        apart = [file for file in files if str(file) in blamed]
        if len(apart) in (0, len(files)):
            apart = files[len(files) // 2 :]
        rest = [file for file in files if file not in apart]
        return self.compile_together(rest, options) + self.compile_together(apart, options)

    def compile(self, files: list[Path], options: list[str]) -> list[Path]:
        cpp = [file for file in files if file.suffix != ".c"]
        batches = [cpp[first : first + FILES_IN_A_BATCH] for first in range(0, len(cpp), FILES_IN_A_BATCH)]
        with ThreadPoolExecutor(int(os.environ.get("WX_BUILD_JOBS", os.cpu_count() or 1))) as pool:
            compiled = list(pool.map(lambda batch: self.compile_together(batch, options), batches))
        return [product for products in compiled for product in products] + [
            self.must_make(self.product(str(file)).with_suffix(".o"), [*self.options, "-x", "c", "-c", str(file)])
            for file in files
            if file.suffix == ".c"
        ]

    def library(self, library: Library) -> None:
        files = self.files_of(library.source_lists.split())
        print(f"Building {soname(library.name)} with AddressSanitizer", file=sys.stderr, flush=True)
        defines = {"base": ["-DwxUSE_GUI=0", "-DwxUSE_BASE=1"], "xml": ["-DwxUSE_GUI=0", "-DwxUSE_BASE=1"]}
        options = self.with_precompiled_header(defines.get(library.name, ["-DwxUSE_BASE=0"]))
        objects: list[Path] = []
        if library.name == "stc":
            scintilla = self.source / "src/stc/scintilla"
            own = ["-D__WX__", "-DSCI_LEXER", "-DNO_CXX11_REGEX", "-DLINK_LEXERS"]
            own += [f"-I{scintilla / folder}" for folder in ("include", "lexlib", "src")]
            options += own
            objects += self.compile(sorted(scintilla.glob("*/*.cxx")), [*self.options, *own, "-DNDEBUG"])
        objects += self.compile(files, options)

        versions = self.objects / "versions"
        versions.write_text((self.source / "version-script.in").read_text().replace("@WX_VERSION_TAG@", "WXU_3.2"))
        self.must_make(
            self.output / soname(library.name),
            [
                *("-shared", "-pthread", "-fsanitize=address", "-Wl,-z,defs", "-Wl,--as-needed"),
                f"-Wl,-soname,{soname(library.name)}",
                *("-Xlinker", f"--version-script={versions}"),
                *map(str, objects),
                *(str(self.output / soname(name)) for name in library.wx_libraries.split()),
                *(words_from("pkg-config", "--libs", *library.packages.split()) if library.packages else []),
            ],
        )


def main() -> None:
    source, output = (Path(argument).resolve() for argument in sys.argv[1:])
    build = Build(source, output)
    for library in LIBRARIES:
        build.library(library)


if __name__ == "__main__":
    main()
