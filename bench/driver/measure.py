"""Runs one contestant once, and returns its samples."""

import os
import re
import shutil
import subprocess
import tempfile
import threading
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

TARGET = Path("bench/target")
LAUNCHER = "launcher/target/dist/bin/wxosgi"
LIMIT_SECONDS = 120

Samples = dict[str, list[float]]


@dataclass(frozen=True)
class Jdk:
    version: int
    home: Path

    def java(self, *arguments: str) -> list[str]:
        newer = ["--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"]
        return [str(self.home / "bin/java"), *(newer if self.version >= 24 else []), *arguments]

    def launcher(self, *arguments: str) -> list[str]:
        return ["env", f"JAVA_HOME={self.home}", LAUNCHER, *arguments]


def installed_jdks() -> list[Jdk]:
    """The oldest and the newest that can run wxOSGi."""
    in_use = os.environ.get("JAVA_HOME") or Path(shutil.which("java") or "java").resolve().parents[1]
    found: dict[int, Jdk] = {}
    for home in [Path(in_use), *sorted(Path("/usr/lib/jvm").glob("*"))]:
        release = home / "release"
        match = re.search(r'JAVA_VERSION="(\d+)', release.read_text()) if release.exists() else None
        if match and int(match[1]) >= 17:
            found.setdefault(int(match[1]), Jdk(int(match[1]), home))
    return [found[version] for version in sorted({min(found), max(found)})]


def printed_by(command: list[str]) -> Samples:
    result = subprocess.run(command, capture_output=True, text=True, timeout=LIMIT_SECONDS)
    if result.returncode != 0:
        raise SystemExit(f"{' '.join(command)} failed:\n{result.stderr}")
    samples: Samples = defaultdict(list)
    for name, value in (line.split() for line in result.stdout.splitlines()):
        samples[name].append(float(value))
    return samples


@contextmanager
def running(command: list[str]) -> Iterator["subprocess.Popen[str]"]:
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        limit = threading.Timer(LIMIT_SECONDS, process.kill)
        limit.start()
        try:
            yield process
        finally:
            process.terminate()
            process.wait()
            limit.cancel()


def await_paint(process: "subprocess.Popen[str]") -> None:
    if process.stdout is None or not any(line == "painted\n" for line in process.stdout):
        raise SystemExit(f"{process.args!r} ended without painting")


def start_and_memory(command: list[str]) -> Samples:
    began = time.perf_counter_ns()
    with running(command) as process:
        await_paint(process)
        elapsed = time.perf_counter_ns() - began
        status = Path(f"/proc/{process.pid}/status").read_text()
        return {"start": [elapsed], "memory": [1024 * float(re.findall(r"VmHWM:\s*(\d+)", status)[0])]}


def await_class_archive() -> None:
    """The launcher's second start has it made in the background."""
    folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "wxosgi/classes")
    deadline = time.monotonic() + LIMIT_SECONDS
    while any(folder.glob("*.making")) and time.monotonic() < deadline:
        time.sleep(0.1)


def reloads(jdk: Jdk) -> Samples:
    times: list[float] = []
    with tempfile.TemporaryDirectory() as folder:
        jar = Path(shutil.copy(TARGET / "hello.jar", folder))
        with running(jdk.launcher("run", str(jar), "--watch")) as process:
            await_paint(process)
            for _ in range(3):
                time.sleep(0.4)
                began = time.perf_counter_ns()
                shutil.copy(TARGET / "hello.jar", jar)
                await_paint(process)
                times.append(time.perf_counter_ns() - began)
    return {"reload": times}


def idle_share(jdk: Jdk, seconds: int) -> float:
    """The part of one core that an open workbench uses."""
    with tempfile.TemporaryDirectory() as plugins, running(jdk.launcher("--plugins", plugins)) as process:

        def cpu_seconds() -> float:
            threads = Path(f"/proc/{process.pid}/task").glob("*/schedstat")
            return sum(int(thread.read_text().split()[0]) for thread in threads) / 1e9

        time.sleep(8)
        before = cpu_seconds()
        time.sleep(seconds)
        return (cpu_seconds() - before) / seconds
