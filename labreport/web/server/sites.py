"""What the server answers at each plan's address, and the page that lists the plans."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from urllib.parse import quote

from markupsafe import Markup

from labreport.i18n.wording import Wording
from labreport.web.offered_plans import OfferedPlans, Offers
from labreport.web.reply import Reply
from labreport.web.server.page_setup import page_setup
from labreport.web.starter_drafts import Starts

_WORKER = "service_worker.js"
_LIST = Markup("""\
<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="{root}static/icon.svg">
<link rel="stylesheet" href="{root}static/page.css">
</head>
<body>
<header><div class="bar"><h1>{title}</h1></div></header>
<main><section class="card"><h2>{heading}</h2><ul class="plans">{items}</ul></section></main>
</body>
</html>
""")
_OFFERED = Markup('<li><a href="{address}/">{title}</a><small>{name}</small></li>')
_BROKEN = Markup("<li>{name}<small>{note}</small></li>")


@dataclass(frozen=True)
class Site:
    starts: Starts
    setup: Reply
    service_worker: Reply


class Sites:
    """Each site is built when it is first asked for, and again after any plan has changed."""

    def __init__(self, plans: OfferedPlans, assets: Mapping[str, Reply], root_path: str) -> None:
        self._plans, self._assets, self._root = plans, assets, f"{root_path}/"
        self._offers = plans.offers
        self._built: dict[str, Site] = {}

    def get(self, name: str | None) -> Site | None:
        """Return a plan's site, or without a name the one at the server's own address."""
        offers = self._plans.offers
        if offers is not self._offers:
            self._offers, self._built = offers, {}
        name = offers.at_root if name is None else name
        if name is None or name not in offers.by_name:
            return None
        starts = offers.by_name[name].starts
        if starts and name not in self._built:
            setup = page_setup(starts, self._places(name, offers))
            self._built[name] = Site(starts, setup, self._service_worker(setup))
        return self._built.get(name)

    def is_known(self, name: str) -> bool:
        return name in self._plans.offers.by_name

    def list_page(self, name: str | None, language: str) -> Reply:
        """Return the list of plans. It also answers at the address of a plan that is broken or gone."""
        words = Wording(language)
        root = "" if name is None else "../"
        items = []
        for other, offer in self._plans.offers.by_name.items():
            if offer.starts and offer.starts.given:
                title = offer.starts.given["title"]
                items.append(_OFFERED.format(address=root + quote(other), title=title, name=other))
            else:
                items.append(_BROKEN.format(name=other, note=words("serve.list.broken")))
        heading = words("serve.list.choose" if name is None else "serve.list.missing")
        page = _LIST.format(
            language=language,
            title=words("web.title"),
            root=root,
            heading=heading,
            items=Markup().join(items),
        )
        return Reply(page.encode(errors="replace"), 200 if name is None else 404, "text/html")

    def _places(self, name: str, offers: Offers) -> dict[str, object]:
        """Return the paths by which the browser keeps the plans' drafts apart."""
        paths = {other: f"{self._root}{other}/" if other else self._root for other in offers.by_name}
        return {"root": self._root, "own": paths.pop(name), "others": list(paths.values())}

    def _service_worker(self, setup: Reply) -> Reply:
        """Return the worker with what it keeps. Any change in that changes its text, which renews it."""
        kept = {f"static/{path}": asset for path, asset in self._assets.items() if path != _WORKER}
        kept |= {"./": self._assets["index.html"], "api/setup": setup}
        version = hashlib.sha256(b"\0".join(kept[path].body for path in sorted(kept))).hexdigest()[:16]
        worker = self._assets[_WORKER]
        head = f"self.release = {json.dumps({'version': version, 'paths': sorted(kept)})};\n"
        return replace(worker, body=head.encode() + worker.body)
