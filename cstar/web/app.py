"""The application: its routes, inside its guards."""

from importlib.metadata import version

from fastapi import FastAPI
from starlette.middleware import Middleware

from cstar.web.bounds import BoundedBodies, BoundedSockets, LastResort
from cstar.web.context import Context
from cstar.web.errors import handle_errors
from cstar.web.guards import Guard, SecurityHeaders
from cstar.web.pages import add_pages


def create_app(context: Context) -> FastAPI:
    app = FastAPI(
        title="cstar",
        version=version("cstar"),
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
    add_pages(app)
    return app
