"""The application: its routes, inside its guards."""

from importlib.metadata import version
from typing import Any

from fastapi import Depends, FastAPI
from starlette.middleware import Middleware

from cstar.web import (
    conversations,
    health,
    inspection,
    live,
    openapi,
    replays,
    screens,
    session,
    turns,
)
from cstar.web.bounds import BoundedBodies, BoundedSockets, LastResort
from cstar.web.context import Context
from cstar.web.errors import handle_errors
from cstar.web.guards import Guard, SecurityHeaders
from cstar.web.pages import add_pages

_ROUTERS = (
    turns.router,
    conversations.router,
    screens.router,
    live.router,
    session.router,
    replays.router,
    health.router,
    inspection.router,
)


class _Application(FastAPI):
    def openapi(self) -> dict[str, Any]:
        return openapi.complete(super().openapi())


def create_app(context: Context) -> FastAPI:
    app = _Application(
        title="cstar",
        version=version("cstar"),
        description=openapi.DESCRIPTION,
        generate_unique_id_function=lambda route: route.name,
        dependencies=[Depends(session.confine)],
        # These two pages load their scripts from outside.
        docs_url=None,
        redoc_url=None,
        middleware=[
            Middleware(SecurityHeaders),
            Middleware(LastResort),
            Middleware(Guard, context.access),
            Middleware(BoundedBodies, context.limits),
            Middleware(BoundedSockets, context.limits),
        ],
    )
    app.state.context = context
    handle_errors(app)
    for router in _ROUTERS:
        app.include_router(router)
    add_pages(app)
    return app
