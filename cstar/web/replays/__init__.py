"""The routes behind the replay page, under /api/v1/replays."""

from fastapi import APIRouter

from cstar.web.context import API
from cstar.web.replays import desk, rows, runs, starting

__all__ = ["router"]

router = APIRouter(prefix=API, tags=["replays"], lifespan=desk.lifespan)
# `/replays/corpora` must be tried before `/replays/{replay}`.
for _part in (starting, runs, rows):
    router.include_router(_part.router)
