"""A check as formula, numbers and result."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from soilnail.model.check import Check
from soilnail.output.calculation.formulas import formula_of

AGREEMENT = 0.004  # between a side of a check and its printed numbers
_NAME = re.compile(r"\{(.+?)\}")
_AS_PYTHON = str.maketrans({"×": "*", "−": "-", "²": "**2", "√": "sqrt", "π": repr(math.pi)})
_OPERATIONS: dict[object, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
}


@dataclass(frozen=True)
class Side:
    formula: str
    numbers: str  # empty where the formula is not one of the check's inputs alone
    result: float


def sides_of(check: Check, givens: Mapping[str, float]) -> tuple[Side, Side]:
    """Demand, then capacity. `givens` are the section's values that its checks do not repeat."""
    values = dict(givens) | {name.partition(" by ")[0]: value for name, value, _ in check.inputs}
    values |= {name: value for name, value, _ in check.inputs}
    demand, capacity = formula_of(check.id) or [("as in the reference",)] * 2
    return _side(demand, values, check.demand), _side(capacity, values, check.capacity)


def _side(forms: tuple[str, ...], values: Mapping[str, float], result: float) -> Side:
    """Numbers are printed only if they give the result, which an earlier release may have worked
    out in another way."""
    for form in forms:
        names = _NAME.findall(form)
        if names and all(math.isfinite(values.get(name, math.nan)) for name in names):
            numbers = _NAME.sub(lambda name: _number(values[name[1]]), form)
            if math.isclose(_value_of(numbers), result, rel_tol=AGREEMENT, abs_tol=1e-6):
                return Side(_NAME.sub(r"\1", form), numbers, result)
    return Side("as in the reference" if _NAME.search(forms[-1]) else forms[-1], "", result)


def _number(value: float) -> str:
    return np.format_float_positional(round(value, 9), 5, fractional=False, trim="-")


def _value_of(numbers: str) -> float:
    try:
        return _evaluated(ast.parse(numbers.translate(_AS_PYTHON), mode="eval").body)
    except (ArithmeticError, ValueError):
        return math.nan


def _evaluated(node: Any) -> float:
    if isinstance(node, ast.BinOp):
        return _OPERATIONS[type(node.op)](_evaluated(node.left), _evaluated(node.right))
    if isinstance(node, ast.UnaryOp):
        return _OPERATIONS[type(node.op)](_evaluated(node.operand))
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
        return _OPERATIONS[node.func.id](*map(_evaluated, node.args))
    return float(node.value)
