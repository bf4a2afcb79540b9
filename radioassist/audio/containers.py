"""Opening files, URLs and pipes with FFmpeg, each allowed to reach only what it needs."""

import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import av
from av.container import InputContainer

from radioassist.errors import RadioassistError

# A playlist names other things to open. A file or a pipe may open none of them, and a stream no local file.
_SEALED = {"protocol_whitelist": "none"}
_NETWORK = {"protocol_whitelist": "http,https,httpproxy,tcp,tls,crypto,rtp,udp,rtmp,rtmps,mmsh,mmst"}
# FFmpeg would otherwise study five seconds of a live source before giving up any of it.
_PROMPT = {"probesize": "2048", "analyzeduration": "100000", "max_probe_packets": "1"}


def cause(error: Exception) -> str:
    """The reason alone, without the number and the file name that Python adds."""
    reason = str(getattr(error, "strerror", None) or error)
    return reason[:1].lower() + reason[1:]


@contextmanager
def open_bytes(path: Path) -> Iterator[BinaryIO]:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise RadioassistError(f"{path}: not an ordinary file")
        if not status.st_size:
            raise RadioassistError(f"{path}: the file is empty")
        with path.open("rb") as file:
            yield file
    except OSError as error:
        raise RadioassistError(f"{path}: {cause(error)}") from error


def open_file(file: BinaryIO, path: Path) -> InputContainer:
    file.seek(0)
    is_mp4 = file.read(8)[4:] == b"ftyp"
    file.seek(0)
    try:
        return av.open(file, "r", container_options=_SEALED, metadata_errors="replace")
    except (av.FFmpegError, OSError) as error:
        reason = "cut short before its index, so none can be read" if is_mp4 else "not audio, or too damaged to read"
        raise RadioassistError(f"{path}: {reason}") from error


def open_url(url: str, name: str, timeout: float) -> InputContainer:
    try:
        return av.open(url, "r", container_options=_NETWORK | _PROMPT, timeout=timeout, metadata_errors="replace")
    except av.FFmpegError as error:
        raise RadioassistError(f"{name}: {live_cause(error)}") from error


def open_pipe(pipe: BinaryIO, name: str, raw_rate: int | None) -> InputContainer:
    raw = {"sample_rate": str(raw_rate)} if raw_rate else {}
    try:
        return av.open(
            _Trickle(pipe),  # type: ignore[call-overload, no-any-return]
            "r",
            format="s16le" if raw else None,
            container_options=_SEALED | _PROMPT | raw,
            metadata_errors="replace",
        )
    except (av.FFmpegError, OSError) as error:
        raise RadioassistError(f"{name}: {live_cause(error)}") from error


def live_cause(error: Exception) -> str:
    if isinstance(error, av.ExitError):
        return "no audio came in time"
    return "not audio in a known format" if isinstance(error, av.InvalidDataError) else cause(error)


def sound_track(container: InputContainer, name: Path | str) -> av.AudioStream:
    for stream in container.streams.audio:
        if stream.codec_context is not None:
            return stream
    raise RadioassistError(f"{name}: holds no audio that can be decoded")


class _Trickle:
    """Hands over what has arrived, where a buffered read would wait for a whole buffer."""

    def __init__(self, pipe: BinaryIO) -> None:
        self.read = getattr(pipe, "read1", pipe.read)
