"""Interleaves wxOSGi and its peers, and reports medians and ratios."""

import argparse
import json
import sys
from collections import defaultdict
from statistics import median, quantiles

import measure
from measure import TARGET, Jdk, Samples

LOOPS = ["call", "string", "event", "override", "paint", "widget"]
# The highest ratio aimed at, with JNA and with java.lang.foreign.
TARGETS = {
    "call": (1.4, 0.35),
    "string": (0.8, 0.35),
    "event": (0.6, 0.25),
    "override": (0.6, 0.25),
    "paint": (1.15, 1.05),
    "widget": (1.1, 1.1),
    "start": (1.2, 1.0),
    "memory": (1.3, 1.3),
    "reload": (0.4, 0.4),
    "scale": (1.5, 1.5),
}
PEERS = {
    "C++": [str(TARGET / "peer")],
    "wxPython": ["/usr/bin/python3", "bench/peers/peer.py"],
    "wxPerl": ["perl", "bench/peers/peer.pl"],
}

results: dict[tuple[str, str], list[float]] = defaultdict(list)


def note(who: str, samples: Samples) -> None:
    for case, values in samples.items():
        results[who, case] += values


def ours(jdk: Jdk, cases: list[str]) -> Samples:
    class_path = f"{TARGET}/classes:{TARGET}/lib/*"
    as_the_launcher = ["-XX:+UseSerialGC", "-XX:CompileThresholdScaling=8"]
    options = [*as_the_launcher, "-Dwx.gate=foreign", "-Djmh.ignoreLock=true", "-cp", class_path]
    return measure.printed_by(jdk.java(*options, "org.wxosgi.bench.Ours", *cases))


def run_starts(jdk: Jdk, count: int, keep: bool) -> None:
    for _ in range(count):
        wxosgi = measure.start_and_memory(jdk.launcher("run", str(TARGET / "hello.jar")))
        swt = measure.start_and_memory(jdk.java("-cp", f"{TARGET}/swt:{TARGET}/swt.jar", "SwtHello"))
        if keep:
            note(f"ours {jdk.version}", wxosgi)
            note(f"SWT {jdk.version}", swt)


def run_round(jdks: list[Jdk], cases: list[str]) -> None:
    for case in (case for case in LOOPS if case in cases):
        for name, command in PEERS.items():
            note(name, measure.printed_by([*command, case]))
        for jdk in jdks:
            note(f"ours {jdk.version}", ours(jdk, [case]))
    for jdk in jdks:
        if {"start", "memory", "reload"} & set(cases):
            run_starts(jdk, 3, keep=True)
        if "reload" in cases:
            note(f"ours {jdk.version}", measure.reloads(jdk))
        for case in (case for case in ["scale", "list"] if case in cases):
            note(f"ours {jdk.version}", ours(jdk, [case]))


def reference_of(case: str, jdk: Jdk) -> tuple[str, list[float]]:
    if case in ("scale", "list"):
        return "fewer", results[f"ours {jdk.version}", f"{case}.reference"]
    if case == "reload":
        return "our start", results[f"ours {jdk.version}", "start"]
    if case in ("start", "memory"):
        return "SWT", results[f"SWT {jdk.version}", case]
    names = {"override": ["wxPython"], "paint": ["C++"], "widget": ["C++"]}.get(case, ["wxPerl", "wxPython"])
    fastest = min(names, key=lambda name: median(results[name, case]))
    return fastest, results[fastest, case]


def figure(case: str, samples: list[float]) -> str:
    """The median, and half the distance between the quartiles."""
    middle = median(samples)
    first, _, third = quantiles(samples, method="inclusive")
    units = [(2**20, "MB")] if case == "memory" else [(10**6, "ms"), (10**3, "µs"), (1, "ns")]
    size, unit = next((pair for pair in units if middle >= pair[0]), units[-1])
    return f"{middle / size:.4g} {unit} ±{(third - first) / 2 / middle:.0%}"


def print_table(jdks: list[Jdk], cases: list[str]) -> None:
    print("| Case | JDK | wxOSGi | Reference | Ratio | Target |\n|---|---|---|---|---|---|")
    for case in cases:
        for jdk in jdks:
            own = results[f"ours {jdk.version}", case]
            name, other = reference_of(case, jdk)
            ratio = median(own) / median(other)
            target = TARGETS[case][jdk.version >= 22] if case in TARGETS else None
            verdict = "" if target is None else f"{target}{'' if ratio <= target else ', missed'}"
            cells = [case, jdk.version, figure(case, own), f"{name} {figure(case, other)}", f"{ratio:.2f}", verdict]
            print("| " + " | ".join(map(str, cells)) + " |")
    print("\n| Case | " + " | ".join(PEERS) + " |\n|---|---|---|---|")
    for case in (case for case in LOOPS if case in cases):
        cells = [figure(case, results[name, case]) if results[name, case] else "" for name in PEERS]
        print(f"| {case} | " + " | ".join(map(str, cells)) + " |")


def print_json(jdks: list[Jdk], cases: list[str]) -> None:
    for case in cases:
        for jdk in jdks:
            own, other = median(results[f"ours {jdk.version}", case]), median(reference_of(case, jdk)[1])
            row = {"case": case, "jdk": jdk.version, "ours": own, "reference": other, "ratio": own / other}
            print(json.dumps(row))


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="two rounds instead of five")
    parser.add_argument("--json", action="store_true", help="one object a line, in nanoseconds or bytes")
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join([*TARGETS, "list", "idle"]))
    arguments = parser.parse_args()
    known = [*TARGETS] if arguments.json else [*TARGETS, "list", "idle"]
    if unknown := set(arguments.cases) - set(known):
        parser.error(f"unknown case {unknown.pop()}")
    wanted = arguments.cases or known
    cases = [case for case in wanted if case != "idle"]

    jdks = measure.installed_jdks()
    if {"start", "memory", "reload"} & set(cases):
        for jdk in jdks:
            run_starts(jdk, 2, keep=False)
            measure.await_class_archive()
    rounds = 2 if arguments.quick else 5
    for number in range(rounds):
        print(f"Round {number + 1} of {rounds}", file=sys.stderr)
        run_round(jdks, cases)
    (print_json if arguments.json else print_table)(jdks, cases)
    for jdk in jdks if "idle" in wanted else []:
        print(f"\nAn idle workbench on JDK {jdk.version} uses {measure.idle_share(jdk, 5):.2%} of one core.")


main()
