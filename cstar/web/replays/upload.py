"""Streams a request's body to disk: a form of files, or one file as it is."""

import asyncio
from collections.abc import Callable

from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header
from starlette.requests import Request

from cstar.web.errors import ApiError
from cstar.web.replays.archive import unpack_archives
from cstar.web.replays.inbox import Inbox

_ZIP_START = b"PK\x03\x04"


async def receive(request: Request, inbox: Inbox, name: str | None) -> str:
    """Fill the inbox, and give a title for what came. `name` is that of a bare body."""
    kind, options = parse_options_header(request.headers.get("content-type"))
    try:
        if kind == b"multipart/form-data":
            form = _Form(options.get(b"boundary", b""), inbox)
            await _pour(request, form.write)
            if not form.whole:
                raise ApiError(422, "bad_request", "the form ends before its last boundary")
        else:
            await _pour(request, _bare_file(inbox, name))
    except FormParserError as error:
        raise ApiError(422, "bad_request", f"the form is malformed: {error}") from None
    finally:
        inbox.end()
    if not inbox.files:
        raise ApiError(422, "empty_upload", "the upload holds no file, or only hidden ones")
    tops = {path.relative_to(inbox.root).parts[0] for path in inbox.files}
    await asyncio.to_thread(unpack_archives, inbox)
    return tops.pop() if len(tops) == 1 else ""


async def _pour(request: Request, write: Callable[[bytes], object]) -> None:
    async for chunk in request.stream():
        if chunk:
            await asyncio.to_thread(write, chunk)


def _bare_file(inbox: Inbox, name: str | None) -> Callable[[bytes], None]:
    begun = False

    def write(chunk: bytes) -> None:
        nonlocal begun
        if not begun:
            inbox.begin(name or ("corpus.zip" if chunk.startswith(_ZIP_START) else "corpus"))
            begun = True
        inbox.write(chunk)

    return write


class _Form:
    """Each part's `filename` is its path in the corpus. Other fields are passed over."""

    def __init__(self, boundary: bytes, inbox: Inbox) -> None:
        if not boundary:
            raise ApiError(422, "bad_request", "the form's content type names no boundary")
        self.whole = False
        self._inbox = inbox
        self._header = bytearray()
        self._value = bytearray()
        self.write = MultipartParser(
            boundary,
            {
                "on_header_field": lambda data, start, end: self._header.extend(data[start:end]),
                "on_header_value": lambda data, start, end: self._value.extend(data[start:end]),
                "on_header_end": self._end_header,
                "on_part_data": lambda data, start, end: inbox.write(bytes(data[start:end])),
                "on_part_end": inbox.end,
                "on_end": self._end,
            },
        ).write

    def _end_header(self) -> None:
        is_disposition = self._header.lower() == b"content-disposition"
        if is_disposition and (
            name := parse_options_header(bytes(self._value))[1].get(b"filename")
        ):
            # That is how browsers write a quotation mark there.
            self._inbox.begin(name.decode(errors="replace").replace("%22", '"'))
        self._header.clear()
        self._value.clear()

    def _end(self) -> None:
        self.whole = True
