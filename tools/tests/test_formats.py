"""Each kind of file, from an independent writer, must give the numbers that were put into it."""

import contextlib
import gzip
import pickle
import subprocess
import zipfile
from pathlib import Path

import cv2
import numpy as np
import pytest
import tifffile
from conftest import BIN, rgif
from PIL import Image, ImageCms, ImageOps, PngImagePlugin

RANDOM = np.random.default_rng(7)
# No side is a multiple of a tile's or of 8, and every value is exact in a half float.
DEPTH = RANDOM.integers(1000, 2000, (21, 35)).astype("u2")
COLOUR = RANDOM.integers(0, 256, (21, 35, 3)).astype("u1")
HOLES = RANDOM.random((21, 35)) < 0.2
UNCHANGED = "--set alpha=0 --set r_d=0 --set iterations=1 --threads 1".split()


def as_depth(name, *flags):
    """The numbers that the command reads, with NaN or 0 in the holes, and what it says."""
    Image.new("L", DEPTH.shape[::-1]).save("blank.png")
    said = rgif("upsample", name, "-g", "blank.png", "-o", "read.npy", "--method", "bicubic",
                "--keep-holes", "--threads", 1, *flags).stderr
    return np.nan_to_num(np.load("read.npy")), said


def as_picture(name, *flags, output="read.npy"):
    done = rgif("dejpeg", name, "-o", output, *UNCHANGED, *flags)
    return np.load(output) if output.endswith(".npy") else done.stderr


def same(found, expected, tolerance=0.01):
    assert found.shape == np.shape(expected)
    np.testing.assert_allclose(found, expected, atol=tolerance, rtol=0)


def refusal(name, *flags):
    Image.new("L", DEPTH.shape[::-1]).save("blank.png")
    said = rgif("upsample", name, "-g", "blank.png", "-o", "o.npy", *flags, status=2).stderr
    assert said.count("\n") == 1 and "OpenCV" not in said
    return said


def oiiotool(line):
    subprocess.run(["oiiotool", *line.split()], check=True)


@pytest.mark.parametrize("kind, layout", [
    ("f2", {}), (">f2", {"tile": (16, 16)}), ("f4", {"bigtiff": True, "compression": "zlib"}),
    (">f8", {"rowsperstrip": 4}), ("i4", {"compression": "zlib", "predictor": True}),
    (">u4", {"bigtiff": True}), ("i8", {}), ("u8", {"tile": (16, 32)}),
    (">u2", {"compression": "lzma"}), ("i2", {}), ("u2", {"photometric": "miniswhite"}),
])
def test_tiff_depth_of_every_type_and_layout(kind, layout):
    tifffile.imwrite("d.tif", DEPTH.astype(kind), **layout)
    same(as_depth("d.tif")[0], DEPTH)


@pytest.mark.parametrize("kind, mark", [
    ("f4", "-3.40282e+38"), ("f4", "1500.1"), ("f8", "-32768"), ("u2", "1234"), ("i2", "-500"),
])
def test_a_tiffs_no_data_value_is_a_hole(kind, mark):
    value = np.finfo("f4").min if "e" in mark else float(mark)
    depth = np.where(HOLES, value, DEPTH + (DEPTH == 1234)).astype(kind)
    tifffile.imwrite("d.tif", depth, extratags=[(42113, "s", 0, mark)])
    found, said = as_depth("d.tif", "--invalid", "none")
    same(found, np.where(HOLES, 0, depth))
    assert f"{HOLES.mean():.1%}" in said and "no data" in said


def test_tiff_pictures():
    wide = COLOUR.astype("u2") * 257
    for picture in (COLOUR, wide, COLOUR.astype("f4")):
        for layout in ({}, {"tile": (16, 16), "compression": "zlib"}):
            tifffile.imwrite("p.tif", np.moveaxis(picture, 2, 0), photometric="rgb",
                             planarconfig="separate", **layout)
            same(as_picture("p.tif"), picture)
    for grey, white in ((COLOUR[..., 0], 255), (wide[..., 0], 65535)):
        tifffile.imwrite("p.tif", white - grey, photometric="miniswhite")
        same(as_picture("p.tif"), grey)
    for mode, options in (("P", {}), ("1", {"compression": "group4"}), ("CMYK", {}),
                          ("RGB", {"compression": "tiff_lzw"}), ("YCbCr", {"compression": "jpeg"})):
        Image.fromarray(COLOUR).convert(mode).save("p.tif", **options)
        same(as_picture("p.tif"), Image.open("p.tif").convert("L" if mode == "1" else "RGB"), 1)


def test_tiff_alpha_of_either_kind():
    alpha = RANDOM.integers(30000, 65536, (21, 35, 1))
    straight = np.dstack([COLOUR * 257.0, alpha])
    tifffile.imwrite("p.tif", straight.astype("u2"), photometric="rgb", extrasamples=["unassalpha"])
    same(as_picture("p.tif"), straight)
    multiplied = np.dstack([COLOUR * 257.0 * alpha / 65535, alpha]).round().astype("u2")
    tifffile.imwrite("p.tif", multiplied, photometric="rgb", extrasamples=["assocalpha"])
    same(as_picture("p.tif"), straight, 2)


def test_tiff_of_twelve_bits_of_pages_and_with_tiles_left_out():
    tifffile.imwrite("in.tif", DEPTH.astype("f4") / 4095)
    oiiotool("in.tif -d uint12 -o d.tif")
    same(as_depth("d.tif")[0], DEPTH, 1.01)
    same(as_picture("d.tif") / 65535 * 4095, DEPTH, 1.1)
    tifffile.imwrite("d.tif", np.stack([DEPTH, DEPTH + 1]))
    assert "several pages" in as_depth("d.tif")[1]
    tifffile.imwrite("d.tif", iter([DEPTH[:, :32], None]), shape=DEPTH.shape, dtype="u2",
                     tile=(32, 32))
    same(as_depth("d.tif")[0], np.where(np.arange(35) < 32, DEPTH, 0))


def test_exr_channels_layers_parts_and_windows():
    tifffile.imwrite("d.tif", DEPTH.astype("f4"))
    tifffile.imwrite("c.tif", COLOUR.astype("f4"), photometric="rgb")
    oiiotool(
        "d.tif --chnames Z -o z.exr --chnames R -o r.exr --ch R,G=0,B=0 -o red.exr "
        "c.tif d.tif --chappend --chnames R,G,B,Z -o beside.exr "
        "--chnames V.Combined.R,V.Combined.G,V.Combined.B,V.Depth.Z -o layers.exr "
        "--chnames a,b,c,d -o unclear.exr "
        "c.tif --attrib oiio:subimagename rgb d.tif --chnames Y --attrib oiio:subimagename depth "
        "--siappend -o parts.exr "
        "d.tif --crop 20x10+5+3 -o window.exr d.tif --origin -2-1 --fullsize 35x21+0+0 -o over.exr "
        "d.tif --chnames Z --deepen -o deep.exr "
        "d.tif --tile 16 16 --compression piz -d half -o tiled.exr"
    )
    for name in ("z", "r", "red", "beside", "layers", "parts", "tiled"):
        same(as_depth(f"{name}.exr")[0], DEPTH)
    for name in ("beside", "layers", "parts"):
        same(as_picture(f"{name}.exr"), COLOUR)
    assert "a, b, c, d; pass --channel" in refusal("unclear.exr")
    same(as_depth("unclear.exr", "--channel", "d")[0], DEPTH)
    same(as_depth("window.exr")[0], np.pad(DEPTH[3:13, 5:25], ((3, 8), (5, 10))))
    same(as_depth("over.exr")[0], np.pad(DEPTH[1:, 2:], ((0, 1), (0, 2))))
    assert "deep EXR" in refusal("deep.exr")


@pytest.mark.parametrize("maxval", [100, 1023, 65535])
def test_netpbm_is_the_same_in_text_and_binary(maxval):
    values = RANDOM.integers(1, maxval * 0.9, DEPTH.shape)
    header = f"\n# made by a test\n35 21\n{maxval}\n"
    raster = values.astype(">u2" if maxval > 255 else "u1").tobytes()
    Path("text.pgm").write_text("P2" + header + " ".join(map(str, values.flat)))
    Path("binary.pgm").write_bytes(f"P5{header}".encode() + raster)
    pam = f"P7\nWIDTH 35\nHEIGHT 21\nDEPTH 1\nMAXVAL {maxval}\nTUPLTYPE GRAYSCALE\nENDHDR\n"
    Path("any.pam").write_bytes(pam.encode() + raster)
    for name in ("text.pgm", "binary.pgm", "any.pam"):
        same(as_depth(name)[0], values)
        same(as_picture(name), values / maxval * (65535 if maxval > 255 else 255), 0.51)


def test_other_pictures_are_read_as_pillow_reads_them():
    for name, mode, shown, tolerance in (
        ("p.pbm", "1", "L", 0), ("p.ppm", "RGB", "RGB", 0), ("p.png", "1", "L", 0),
        ("p.png", "LA", "RGBA", 0), ("p.png", "P", "RGB", 0), ("p.jpg", "CMYK", "RGB", 2),
        ("p.webp", "RGB", "RGB", 0), ("p.bmp", "P", "RGB", 0), ("p.jp2", "RGB", "RGB", 0),
    ):
        Image.fromarray(COLOUR).convert(mode).save(name)
        same(as_picture(name), Image.open(name).convert(shown), tolerance)
    Path("text.pbm").write_text("P1 3 2 101\n0 1 1")
    same(as_picture("text.pbm"), [[0, 255, 0], [255, 0, 0]])
    cv2.imwrite("p.ras", COLOUR[..., ::-1])
    same(as_picture("p.ras"), COLOUR)


def test_transparent_depth_is_a_hole():
    grey = np.where(HOLES, 7, DEPTH // 10).astype("u1")
    alpha = np.where(HOLES, 0, 255).astype("u1")
    Image.fromarray(np.dstack([grey, alpha])).save("alpha.png")
    Image.fromarray(np.dstack([grey, alpha])).save("alpha.tif")
    Image.fromarray(np.dstack([grey] * 3 + [alpha])).save("alpha.webp", lossless=True)
    Image.fromarray(grey).save("key.png", transparency=7)
    Image.fromarray(grey).convert("P").save("palette.png", transparency=7)
    for name in ("alpha.png", "alpha.tif", "alpha.webp", "key.png", "palette.png"):
        found, said = as_depth(name)
        same(found, np.where(HOLES, 0, grey))
        assert "transparent" in said
    same(as_picture("key.png")[..., 3], alpha)


@pytest.mark.parametrize("name", ["d.png", "d.tif"])
def test_the_advice_for_a_palette_of_depths_works(name):
    picture = Image.fromarray((DEPTH // 10).astype("u1")).convert("P")
    picture.putpalette(RANDOM.integers(0, 256, 768).tolist())
    picture.save(name)
    assert "--channel index" in refusal(name)
    same(as_depth(name, "--channel", "index")[0], DEPTH // 10)


@pytest.mark.parametrize("name", ["p.jpg", "p.png", "p.webp", "p.tif"])
def test_every_exif_orientation(name):
    exif = Image.Exif()
    for orientation in range(1, 9):
        exif[0x0112] = orientation
        Image.fromarray(COLOUR).save(name, exif=exif, lossless=True)
        stored = Image.fromarray(np.array(Image.open(name)) if name == "p.jpg" else COLOUR)
        stored.info["exif"] = exif.tobytes()
        same(as_picture(name), ImageOps.exif_transpose(stored))
    same(as_picture(name, "--ignore-rotation"), stored)


def test_exif_in_a_pngs_text():
    exif = Image.Exif()
    exif[0x0112] = 3
    text = PngImagePlugin.PngInfo()
    block = exif.tobytes()
    text.add_text("Raw profile type exif", f"\nexif\n{len(block):8}\n{block.hex()}\n", zip=True)
    Image.fromarray(COLOUR).save("p.png", pnginfo=text)
    same(as_picture("p.png"), COLOUR[::-1, ::-1])


def test_a_colour_profile_is_kept_or_its_loss_is_warned_of():
    icc = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    names = ["p.png", "p.jpg", "p.webp", "p.tif"]
    Image.fromarray(COLOUR).save("0p.tif", icc_profile=icc)
    for step, name in enumerate(names):  # Each format is read once and written once.
        assert "profile" not in as_picture(f"{step}{names[step - 1]}", output=f"{step + 1}{name}")
        assert Image.open(f"{step + 1}{name}").info["icc_profile"] == icc
    assert "profile is dropped" in as_picture("0p.tif", output="o.ppm")
    linear = PngImagePlugin.PngInfo()
    linear.add(b"gAMA", (100000).to_bytes(4, "big"))
    Image.fromarray(COLOUR).save("linear.png", pnginfo=linear)
    assert "gamma" in as_picture("linear.png", output="o.tif")
    as_picture("linear.png", output="o.png")
    assert Image.open("o.png").info["gamma"] == 1


def test_numpy_as_networks_save_it():
    for array in (DEPTH[None, None], DEPTH[None, ..., None].astype("f2"), DEPTH.astype(">u4"),
                  np.asfortranarray(DEPTH[None].astype("i8")), np.stack([DEPTH] * 3)):
        np.save("d.npy", array)
        same(as_depth("d.npy")[0], DEPTH)
    first = np.moveaxis(COLOUR, 2, 0)
    for array in (first.copy(), first[None].copy(), np.asfortranarray(first), COLOUR[None]):
        np.save("p.npy", array)
        same(as_picture("p.npy"), COLOUR)
    np.save("d.npy", np.dstack([DEPTH * 0 + 1, DEPTH]))
    assert "(0 to 1) differ" in refusal("d.npy")
    same(as_depth("d.npy", "--channel", "1")[0], DEPTH)


@pytest.mark.parametrize("save", [np.savez, np.savez_compressed])
def test_npz(save):
    save("one.npz", DEPTH)
    same(as_depth("one.npz")[0], DEPTH)
    save("frame.npz", image=COLOUR, depth=DEPTH, intrinsics=np.eye(3))
    same(as_depth("frame.npz")[0], DEPTH)
    same(as_picture("frame.npz"), COLOUR)
    save("masked.npz", data=DEPTH, mask=HOLES)
    same(as_depth("masked.npz")[0], np.where(HOLES, 0, DEPTH))
    save("two.npz", left=DEPTH + 1, right=DEPTH)
    assert "left, right; pass --channel" in refusal("two.npz")
    same(as_depth("two.npz", "--channel", "right")[0], DEPTH)


def test_a_valid_file_that_is_not_read_is_named():
    picture = Image.fromarray(COLOUR)
    for name in ("a.gif", "a.tga", "a.pdf", "a.ico"):
        picture.save(name)
    picture.save("a.webp", save_all=True, append_images=[picture.rotate(9)])
    Path("a.pkl").write_bytes(pickle.dumps(np.ma.array(DEPTH)))
    Path("a.gz").write_bytes(gzip.compress(b"depth"))
    np.savetxt("a.csv", DEPTH)
    DEPTH.tofile("a.raw")
    np.save("objects.npy", {"depth": DEPTH})
    np.save("complex.npy", DEPTH * 1j)
    tifffile.imwrite("complex.tif", DEPTH * 1j)
    with zipfile.ZipFile("a.pt", "w") as archive:
        archive.writestr("a/data.pkl", "")
    for name, words in {
        "a.gif": "GIF", "a.tga": "TGA", "a.pdf": "PDF", "a.ico": "icon", "a.webp": "animated",
        "a.pkl": "pickle", "a.gz": "gzip", "a.csv": "text", "a.raw": "raw numbers",
        "objects.npy": "Python objects", "complex.npy": "real numbers",
        "complex.tif": "complex numbers", "a.pt": "PyTorch",
    }.items():
        said = refusal(name)
        assert words in said and "damaged" not in said


@pytest.mark.parametrize("extension", ["png", "jpg", "tif", "exr", "webp", "bmp", "hdr", "pgm"])
def test_a_pipe_is_read_and_a_cut_file_gets_one_line(extension):
    grey = (DEPTH // 10).astype("f4" if extension in ("exr", "hdr") else "u1")
    cv2.imwrite(f"d.{extension}", grey)
    whole = Path(f"d.{extension}").read_bytes()
    subprocess.run([BIN / "rgif", "filter", "/dev/stdin", "-o", "o.npy", *UNCHANGED],
                   input=whole, check=True, capture_output=True)
    same(np.load("o.npy"), cv2.imread(f"d.{extension}", cv2.IMREAD_UNCHANGED))
    Path("cut").write_bytes(whole[: len(whole) * 3 // 4])
    assert "truncated" in refusal("cut")


def fed_without_end(start, *flags):
    """What the command says of `start` and then zeros, and how many megabytes it took."""
    cv2.imwrite("guide.png", COLOUR)
    command = [BIN / "rgif", "depth", "/dev/stdin", "-g", "guide.png", "-o", "o.npy", *flags]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE, bufsize=0) as run:
        megabytes = 0
        with contextlib.suppress(BrokenPipeError):
            run.stdin.write(start)
            for megabytes in range(20):
                run.stdin.write(bytes(2**20))
        said = run.communicate()[1].decode()
    assert run.returncode == 2, said
    return said, megabytes


@pytest.mark.parametrize("start, flags, words", [
    (b"", [], "not an image in a known format"),
    (b"#ROSBAG V2.0\n", [], "ROS bag"),
    (b"", ["--raw", "35x21"], "more than 1470 bytes"),
    (b"Pf\n35 21\n-1\n", [], "goes on past"),
    (b"P5 35 21 65535\n", [], "goes on past"),
    (b"\x93NUMPY\1\0\x38\0{'descr':'<u2','fortran_order':False,'shape':(21, 35),}\n", [],
     "goes on past"),
])
def test_an_endless_input_is_refused_at_once(start, flags, words):
    said, megabytes = fed_without_end(start, *flags)
    assert words in said and megabytes < 2


@pytest.mark.parametrize("depth, output, cure", [
    (DEPTH / 1000, "o.png", "millimetres"), (DEPTH, "o.jpg", ".png"), (DEPTH, "o.bmp", ".png"),
    ((DEPTH // 10).astype("u1"), "o.jpg", "lossy"),
])
def test_a_format_that_would_destroy_the_depth_is_refused(depth, output, cure):
    np.save("d.npy", depth)
    cv2.imwrite("guide.png", COLOUR)
    said = rgif("depth", "d.npy", "-g", "guide.png", "-o", output, status=2).stderr
    assert cure in said and "--allow-lossy" in said and not Path(output).exists()
