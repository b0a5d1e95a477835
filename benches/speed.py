"""Times lereng beside pyslope, and on whole jobs. Prints the table of docs/performance.md.

Usage: python3 benches/speed.py PATH_TO_LERENG

pyslope is installed into a temporary virtual environment, unless this Python has it already.
CPU time and peak memory come from wait4, so this needs Linux.
"""

import importlib.util
import json
import math
import os
import subprocess
import sys
import tempfile
import time
import venv
from dataclasses import dataclass
from pathlib import Path

CASES = Path(__file__).resolve().parent.parent / "cases"
RUNS = 5

# ACADS 1(a), in both programs.
STRENGTH = "cohesion: 3, friction_angle: 19.6"
GROUND = "[[20, 25], [30, 25], [50, 35], [70, 35]]"
PYSLOPE = """
import time
from pyslope import Material, Slope
slope = Slope(height=10, length=20, angle=None)
slope.set_materials(Material(unit_weight=20, friction_angle=19.6, cohesion=3, depth_to_bottom=15))
slope.update_analysis_options(slices=50, iterations=10000)
start = time.process_time()
slope.analyse_slope()
print(len(slope._search) / (time.process_time() - start), slope.get_min_FOS())
"""


@dataclass
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.3f} s, {self.megabytes:.0f} MB"


@dataclass
class Bench:
    lereng: str
    folder: Path

    def write(self, analyses: str, ground: str = GROUND, more: str = "", strength: str = STRENGTH) -> str:
        soil = f"materials: {{soil: {{unit_weight: 20, conductivity: 1 m/day, {strength}}}}}"
        section = f"section: {{ground: {ground}, bottom: 20, layers: [{{material: soil}}]}}"
        path = self.folder / "case.yaml"
        path.write_text(f"format: 1\n{soil}\n{section}\n{more}\nanalyses: {{{analyses}}}\n")
        return str(path)

    def once(self, *arguments: str) -> Cost:
        start = time.perf_counter()
        child = subprocess.Popen([self.lereng, *arguments], cwd=self.folder, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        if status != 0:
            sys.exit(f"lereng {' '.join(arguments)} failed")
        return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)

    def median(self, *arguments: str) -> Cost:
        return sorted((self.once(*arguments) for _ in range(RUNS)), key=lambda cost: cost.seconds)[RUNS // 2]

    def search(self, case: str) -> tuple[int, float]:
        """The count of valid surfaces and the factor of safety."""
        result = json.loads(subprocess.check_output([self.lereng, "solve", case, "--json"]))["analyses"]["a"]
        return result["search"]["valid"], result["fs"]

    def searches(self, method: str, count: int, more: str = "", strength: str = STRENGTH) -> str:
        """A case that repeats one search, as a sweep over a value that does not affect it."""
        repeat = f"{{analyses.a.required: {{from: 1, to: {count}, step: 1}}}}"
        analyses = f"a: {{type: slope, methods: [{method}]}}, b: {{type: sweep, of: a, vary: {repeat}}}"
        return self.write(analyses, more=more, strength=strength)

    def rate(self, method: str, more: str = "", strength: str = STRENGTH) -> tuple[float, float]:
        """Valid circles per CPU second of the whole process, and the factor of safety."""
        case = self.searches(method, 100, more, strength)
        valid, fs = self.search(case)
        return 100 * valid / min(self.once("solve", case, "--jobs", "1").cpu_seconds for _ in range(2 * RUNS)), fs


def python_with_pyslope(folder: Path) -> str:
    if importlib.util.find_spec("pyslope"):
        return sys.executable
    venv.create(folder, with_pip=True)
    python = str(folder / "bin" / "python")
    subprocess.run([python, "-m", "pip", "install", "--quiet", "pyslope==1.4.0"], check=True)
    return python


def row(measure: str, result: object) -> None:
    print(f"| {measure} | {result} |", flush=True)


def beside_pyslope(bench: Bench) -> None:
    command = [python_with_pyslope(bench.folder / "venv"), "-c", PYSLOPE]
    runs = [subprocess.run(command, capture_output=True, check=True).stdout.split()[-2:] for _ in range(2 * RUNS)]
    peer = max(float(rate) for rate, _ in runs)
    row("pyslope, Bishop", f"{peer:,.0f} circles/s, FS {float(runs[0][1]):.3f}")
    bishop, fs = bench.rate("bishop")
    row("Bishop", f"{bishop:,.0f} circles/s, FS {fs:.3f}; {bishop / peer:.0f} times pyslope")
    spencer, fs = bench.rate("spencer")
    row("Spencer", f"{spencer:,.0f} circles/s, FS {fs:.3f}; {bishop / spencer:.1f} times Bishop's cost")


def threads(bench: Bench) -> None:
    def gain(case: str) -> str:
        one, two = (bench.median("solve", case, "--jobs", jobs).seconds for jobs in "12")
        return f"{one / two:.2f} times one thread"

    row("Two threads, 100 searches", gain(bench.searches("bishop", 100)))
    row(
        "Two threads, one Spencer search at 1,000 slices",
        gain(bench.write("a: {type: slope, methods: spencer, slices: 1000}")),
    )


def jobs(bench: Bench) -> None:
    row("Non-circular Spencer, ACADS 3(a)", bench.median("solve", str(CASES / "verification/slopes/acads-3a.yaml")))
    variables = "{materials.soil.cohesion: {sd: 0.5}, materials.soil.friction_angle: {sd: 2}}"
    samples = f"a: {{type: slope}}, b: {{type: reliability, of: a, samples: 100000, variables: {variables}}}"
    row("100,000 samples, each on two surfaces", bench.median("solve", bench.write(samples)))
    sweep = "a: {type: slope}, b: {type: sweep, of: a, vary: {materials.soil.cohesion: {from: 1, to: 100, step: 1}}}"
    row("A sweep of 100 searched points", bench.median("solve", bench.write(sweep)))
    row("`cut-slope.yaml`, with its review, to its PDF", bench.median("report", str(CASES / "cut-slope.yaml")))


def water(bench: Bench) -> None:
    cases = sorted((CASES / "verification/water").glob("*.yaml"))
    # `check` solves every field of a case, and nothing else.
    worst = max((bench.median("check", str(case)).seconds, case.stem) for case in cases)
    row("The slowest verification case's seepage", f"{worst[0]:.3f} s, `{worst[1]}`")
    table = bench.rate("bishop", "water: {table: [[20, 25], [32, 25], [70, 32]], ponding: false}")[0]
    field = bench.rate("bishop", "water: {seepage: {boundaries: {hill: {type: head, side: right, level: 32}}}}")[0]
    row("Bishop on a seepage field", f"{table / field:.1f} times the cost with a table")


def curves(bench: Bench) -> None:
    laws = {
        "a power curve": "power_curve: {coefficient: 0.5, exponent: 0.8, reference_stress: 100}",
        "a tabulated envelope": "envelope: [[0, 0], [10, 8], [40, 22], [200, 80]]",
        "Hoek-Brown": "hoek_brown: {intact_strength: 10 MPa, geological_strength_index: 5, intact_constant: 2}",
    }
    straight = bench.rate("bishop")[0]
    for name, keys in laws.items():
        row(f"Bishop on {name}", f"{straight / bench.rate('bishop', strength=keys)[0]:.1f} times a line's cost")


def growth(bench: Bench) -> None:
    row("A plain ground to its PDF", bench.median("report", bench.write("a: {type: slope}")))
    for count in (500, 5000):
        xs = [20 + 50 * i / (count - 1) for i in range(count)]
        ground = [
            [x, round(min(max(10 + x / 2, 25), 35) + 0.05 * math.sin(3 * x) + 0.005 * math.sin(97 * x), 4)] for x in xs
        ]
        case = bench.write("a: {type: slope}", json.dumps(ground))
        row(f"A surveyed ground of {count:,} points to its PDF", bench.median("report", case))
    text = (CASES / "cut-slope.yaml").read_text()
    for count in (20, 200):
        folder = bench.folder / f"project-{count}"
        folder.mkdir()
        for i in range(count):
            (folder / f"{i}.yaml").write_text(f"{text}\n# Copy {i}\n")
        row(f"A folder of {count} cases", bench.once("report", str(folder)))


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(str(Path(sys.argv[1]).resolve()), Path(folder))
        print("| Measure | Result |\n|---|---|")
        for part in (beside_pyslope, threads, jobs, water, curves, growth):
            part(bench)


if __name__ == "__main__":
    main()
