"""The customary symbols of flow diagrams, in mm about the point where they sit in or on the pipe.

Those with a direction point to the right. Paths use relative commands only, so that a move places them.
"""

from dataclasses import dataclass

Box = tuple[float, float, float, float]  # left, top, right, bottom


@dataclass(frozen=True)
class PipingSymbol:
    box: Box
    outline: tuple[str, ...]  # subpaths, each beginning with a move from the symbol's point
    solid: tuple[str, ...] = ()  # subpaths that are filled
    letters: str = ""  # in an instrument's circle
    active: bool = False  # filled in the water's colour


def circle(radius: float, x: float = 0, y: float = 0) -> str:
    arc = f"a{radius:g} {radius:g} 0 1 0"
    return f"m{x - radius:g} {y:g}{arc} {2 * radius:g} 0{arc} {-2 * radius:g} 0z"


def instrument(letters: str) -> PipingSymbol:
    return PipingSymbol((-3.8, -3.8, 3.8, 3.8), (circle(3.8),), letters=letters)


def pump(running: bool, rightward: bool) -> PipingSymbol:
    wedge = "m0 -4l4 4l-4 4" if rightward else "m0 -4l-4 4l4 4"
    box = (-4, -4, 4, 4)
    if running:
        return PipingSymbol(box, (circle(4),), (wedge + "z",), active=True)
    return PipingSymbol(box, (circle(4), wedge))


def valve(shut: bool) -> PipingSymbol:
    box = (-3.5, -2, 3.5, 2)
    return PipingSymbol(box, (), (_BOW_TIE,)) if shut else PipingSymbol(box, (_BOW_TIE,))


def check_valve(rightward: bool) -> PipingSymbol:
    """Return a check valve, with a dot at its inlet."""
    side = 1 if rightward else -1
    flap = (f"m{-3 * side} -2v4", f"m{3 * side} -2v4", f"m{-3 * side} -2l{6 * side} 4")
    return PipingSymbol((-3, -2.8, 3, 2), flap, (circle(0.6, -3 * side, -2),))


def drain(shut: bool) -> PipingSymbol:
    """Return the symbol of a drain. An upright valve with a hose connection, hanging from its point."""
    body, hose = "m-1.6 0h3.2l-3.2 5.6h3.2z", ("m0 5.6v2", "m-1.5 7.6h3")
    box = (-1.6, 0, 1.6, 7.6)
    return PipingSymbol(box, hose, (body,)) if shut else PipingSymbol(box, (body, *hose))


_BOW_TIE = "m-3.5 -2v4l7 -4v4z"
_LEVEL = ("m-5 -2.5h10", "m-2 -1.4h4", "m-1 -0.4h2")

THROTTLE = PipingSymbol((-3.5, -4.4, 3.5, 4), (_BOW_TIE, "m-2 4l3.5 -7"), ("m2.1 -4.2l-0.3 1.7l-0.9 -0.45z",))
TANK = PipingSymbol((-5, -7, 5, 3), ("m-5 -7v10h10v-10", *_LEVEL))
MEASURING_VESSEL = PipingSymbol(
    (-3.5, -8, 3.5, 3), ("m-3.5 -8v11h7v-11", *(f"m-3.5 {y}h2.5" for y in (-6, -4, -2)))
)
EXPANSION_VESSEL = PipingSymbol(
    (-3.2, -10, 3.2, 0),
    ("m-3.2 -7.8a3.2 2.2 0 0 1 6.4 0v5.6a3.2 2.2 0 0 1 -6.4 0z", "m-3.2 -5h1.4q1.8 2 3.6 0h1.4"),
)
VENT = PipingSymbol(
    (-1.8, -7.4, 1.8, 0), ("m-1.8 0v-2.6a1.8 1.8 0 0 1 3.6 0v2.6z", "m0 -4.4v-2"), ("m0 -7.2l0.5 1.3h-1z",)
)
PLUS = PipingSymbol((-0.9, -0.9, 0.9, 0.9), ("m-0.9 0h1.8", "m0 -0.9v1.8"))
MINUS = PipingSymbol(PLUS.box, PLUS.outline[:1])
CAP = PipingSymbol((0, -1.6, 0, 1.6), ("m0 -1.6v3.2",))
