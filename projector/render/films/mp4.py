"""Frames as H.264 in MP4, in the form that browsers, PowerPoint and Keynote all play."""

import subprocess
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile

from projector.errors import InputError
from projector.render.films.frames import Pixels

_ENCODING = (
    # Players take large video to be BT.709, and would shift the colours of any other.
    "-vf scale=out_color_matrix=bt709 -colorspace bt709 -color_primaries bt709 -color_trc bt709",
    "-c:v libx264 -pix_fmt yuv420p -crf 18 -preset veryfast -tune animation",
    "-threads 2 -fflags +bitexact",  # the bytes would else depend on the number of processors
    "-movflags +faststart -f mp4",
)


def ffmpeg() -> str:
    """The encoder that the extra `mp4` brings."""
    import imageio_ffmpeg

    try:
        return str(imageio_ffmpeg.get_ffmpeg_exe())
    except RuntimeError:
        raise InputError(
            "imageio-ffmpeg has no ffmpeg for this machine. Install ffmpeg, or write a .gif."
        ) from None


def write_mp4(frames: Iterable[Pixels], size: tuple[int, int], path: Path, fps: float) -> None:
    """Width and height must be even."""
    source = f"-v error -y -f rawvideo -pix_fmt rgb24 -s {size[0]}x{size[1]} -r {fps} -i -"
    command = [ffmpeg(), *" ".join([source, *_ENCODING]).split(), f"file:{path}"]
    with TemporaryFile() as log:
        with (
            suppress(BrokenPipeError),
            subprocess.Popen(command, stdin=subprocess.PIPE, stderr=log) as encoder,
        ):
            assert encoder.stdin is not None
            for frame in frames:
                encoder.stdin.write(frame.tobytes())
        if encoder.wait():
            log.seek(0)
            cause = log.read().decode(errors="replace").strip().partition("\n")[0]
            raise InputError(
                f"ffmpeg failed ({cause}). Check the disk’s free space, or write a .gif."
            )
