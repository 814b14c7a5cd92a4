"""The pages and their files, read from disk at each request."""

from collections.abc import Mapping
from pathlib import Path

from fastapi import FastAPI
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.staticfiles import StaticFiles
from starlette.types import Scope

PAGES = {"/": "live", "/replay": "replay", "/dashboard": "dashboard", "/login": "login"}
_STATIC = Path(__file__).with_name("static")
# A browser refuses a module of any other type, and the system's own table may be wrong.
_TYPES = {".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8"}


class _Files(StaticFiles):
    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        response.headers["cache-control"] = "no-cache"
        if media_type := _TYPES.get(Path(path).suffix):
            response.headers["content-type"] = media_type
        return response


def page_response(
    name: str, status: int = 200, headers: Mapping[str, str] | None = None
) -> Response:
    return HTMLResponse((_STATIC / name / "index.html").read_bytes(), status, headers)


def add_pages(app: FastAPI) -> None:
    async def page(request: Request) -> Response:
        return page_response(PAGES[request.scope["path"]])

    async def no_icon(_: Request) -> Response:
        return Response(status_code=204)

    for path in PAGES:
        app.add_route(path, page, include_in_schema=False)
    app.add_route("/favicon.ico", no_icon, include_in_schema=False)
    app.mount("/static", _Files(directory=_STATIC))
