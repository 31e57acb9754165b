"""fissura-cli render with no display; its files are read back by meshio and ffmpeg."""
import csv
import math
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import meshio  # type: ignore

PROGRAM = os.path.abspath(sys.argv.pop(1))
CRACK = str(Path(os.environ["FIS_SOURCE_ROOT"], "data/examples/pressurised-crack.json"))
BLOCK = str(Path(os.environ["FIS_SOURCE_ROOT"], "tests/app/block.json"))
COARSE = ["--set", "time.step=0.25"]


def sneddon(x: float, time: float) -> float:
    """The opening of the example: half-length 1 m, granite, and 2 MPa a second."""
    return 4 * 2e6 * time * (1 - 0.25**2) / 50e9 * math.sqrt(max(1 - x * x, 0))


class Render(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def call(self, *words: str, status: int = 0) -> str:
        headless = {key: value for key, value in os.environ.items() if "DISPLAY" not in key}
        result = subprocess.run([PROGRAM, *words], cwd=self.folder, env=headless, capture_output=True, text=True)
        self.assertEqual(result.returncode, status, result.stderr)
        return result.stderr

    def decode(self, name: str, width: int, height: int) -> list[bytes]:
        command = ["ffmpeg", "-v", "error", "-i", name, "-vsync", "0", "-f", "rawvideo", "-pix_fmt", "rgb24", "-"]
        pixels = subprocess.run(command, cwd=self.folder, capture_output=True, check=True).stdout
        size = 3 * width * height
        self.assertEqual(len(pixels) % size, 0)
        return [pixels[start:start + size] for start in range(0, len(pixels), size)]

    def check_collection(self, path: Path) -> None:
        entries = list(ElementTree.parse(path).iter("DataSet"))
        self.assertEqual([float(entry.attrib["timestep"]) for entry in entries], [0, 0.25, 0.5, 0.75, 1])
        for entry in entries:
            time = float(entry.attrib["timestep"])
            grid = meshio.read(path.parent / entry.attrib["file"])
            a, b, c = (grid.points[grid.cells_dict["triangle"][:, corner]] for corner in range(3))
            areas = ((b - a)[:, 0] * (c - a)[:, 1] - (b - a)[:, 1] * (c - a)[:, 0]) / 2
            self.assertGreater(areas.min(), 0)
            self.assertAlmostEqual(areas.sum(), 100 * 100, places=6)
            self.assertEqual(grid.cell_data_dict["stress"]["triangle"].shape, (len(areas), 6))
            self.assertEqual(set(grid.cell_data_dict["crack"]["line"]), {1})
            for point in grid.cells_dict["line"].flat:
                self.assertAlmostEqual(grid.point_data["pressure"][point], 2e6 * time, delta=1)
                if abs(grid.points[point][0]) < 0.8:
                    expected = sneddon(grid.points[point][0], time)
                    self.assertAlmostEqual(grid.point_data["opening"][point], expected, delta=0.05 * expected)

    def test_paraview_files_of_a_run_and_of_its_kept_frames(self) -> None:
        self.call("run", CRACK, *COARSE, "--keep", "--out", "run")
        self.check_collection(self.folder / "run/fields.pvd")
        self.call("render", "run", "--out", "a & b.pvd")
        self.check_collection(self.folder / "a & b.pvd")

    def test_quadrilateral_and_quadratic_cells(self) -> None:
        """The block is stretched evenly, and VTK lists the corners first and then the middle of each side."""
        for element, kind, corners in ("Q4", "quad", 4), ("T6", "triangle6", 3), ("Q9", "quad9", 4):
            self.call("run", BLOCK, "--set", f"mesh.element={element}", "--out", element)
            grid = meshio.read(self.folder / element / "fields-000004.vtu")
            self.assertEqual(list(grid.cells_dict), [kind])
            nodes = (grid.points - grid.points.min(axis=0))[grid.cells_dict[kind]]
            area = 0.0
            for side in range(corners):
                a, b = nodes[:, side], nodes[:, (side + 1) % corners]
                area += (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]).sum() / 2
                if element != "Q4":
                    self.assertLess(abs(nodes[:, corners + side] - (a + b) / 2).max(), 1e-6)
            self.assertAlmostEqual(area, 1999.9 * 1000.1, places=2)
            self.assertLess(abs(grid.cell_data_dict["stress"][kind][:, 0] - 1e6).max(), 1)

    def test_profile_at_a_time_with_a_ghost(self) -> None:
        self.call("render", CRACK, *COARSE, "--set", "materials.granite.young=100e9", "--time", "500 ms",
                  "--plot", "opening along main", "--ghost", CRACK, "--out", "opening.csv")
        with open(self.folder / "opening.csv", newline="") as table:
            rows = [row for row in csv.DictReader(table) if row["distance (m)"]]
        middle = min(rows, key=lambda row: abs(float(row["distance (m)"]) - 1))
        self.assertAlmostEqual(float(middle["opening along main (m)"]) / sneddon(0, 0.5), 0.5, delta=0.025)
        self.assertAlmostEqual(float(middle["opening along main ghost (m)"]) / sneddon(0, 0.5), 1, delta=0.05)

    def test_videos_end_on_the_last_picture(self) -> None:
        look = [CRACK, *COARSE, "--set", "mesh.crack_size=0.3", "--size", "320x180", "--bare",
                "--field", "displacement"]
        self.call("render", *look, "--out", "last.png")
        last = self.decode("last.png", 320, 180)[0]
        for name, count in ("-run.gif", 5), ("run.mp4", 25), ("run.webm", 25):
            self.call("render", *look, "--seconds", "1", "--out", name)
            frames = self.decode("./" + name, 320, 180)
            first, final = (sum(abs(a - b) for a, b in zip(frames[i], last)) / len(last) for i in (0, -1))
            self.assertEqual(len(frames), count, name)
            self.assertLess(final, 5, name)
            self.assertGreater(first, 20, name)

    def test_wrong_calls(self) -> None:
        calls: list[tuple[list[str], str]] = [
            ([], "needs --out"),
            (["-o", "a.png", "--size", "100"], "1920x1080"),
            (["-o", "a.png", "--size", "99999x100"], "16 to 16384"),
            (["-o", "a.png", "--time", "2"], "from 0 to 1 s"),
            (["-o", "a.png", "--field", "stres-yy"], 'did you mean "stress-yy"'),
            (["-o", "a.png", "--view", "1,1,1,1"], "size of the body"),
            (["-o", "a.png", "--seconds", "3"], "no effect"),
            (["-o", "a.svg", "--plot", "regime"], "no growing crack"),
            (["-o", "away/a.png"], "No such file"),
        ]
        for words, message in calls:
            self.assertIn(message, self.call("render", CRACK, *words, status=2))
        self.assertEqual(list(self.folder.iterdir()), [])


if __name__ == "__main__":
    unittest.main()
