"""The results as a PDF, set by Typst. Users' text reaches it as data, and never as markup."""

from __future__ import annotations

import ast
import json
import re
from collections.abc import Iterator, Sequence
from importlib.resources import files

import typst

from rccheck.formula.sheet import Step
from rccheck.report import wording
from rccheck.report.pages import page
from rccheck.report.plan import Plan
from rccheck.results.model import Results

_SUM, _PRODUCT, _ATOM = range(3)
_LONGEST_NUMERATOR = 70  # characters; a fraction cannot break across lines
# A leading φ, Σ or Δ is a factor or an operator, and what follows the letter after it is a subscript.
_SYMBOL = re.compile(r"([φΣ√]?[^\W\d])('?),?([\w,]*)")


def render(runs: Sequence[Results], plan: Plan) -> Iterator[bytes]:
    (results,) = runs
    content = page(results, plan, _step_cells, brief_when_large=True)
    template = files("rccheck.report").joinpath("templates", "report.typ").read_bytes()
    yield typst.compile(template, sys_inputs={"report": json.dumps(content)})


def _step_cells(step: Step) -> list[str]:
    """The first is the whole equation as Typst's mathematics, made only from rccheck's own symbols."""
    sides = [_symbol(step.symbol)]
    if step.skeleton is not None:
        sides.append(_Typesetter(step.skeleton, step.names).text)
    if step.expression is not None and not re.fullmatch(r"[-0-9.e]+", step.expression):
        sides.append(_Typesetter(step.expression, ()).text)
    return [" = ".join(sides), *wording.step_cells(step)[3:]]


def _symbol(symbol: str) -> str:
    if symbol[-1] in "+-":
        return f'{_symbol(symbol[:-1])}^"{symbol[-1]}"'
    match = _SYMBOL.fullmatch(symbol)
    if match is None or (symbol.isascii() and symbol.islower() and len(symbol) > 4 and "," not in symbol):
        return json.dumps(symbol, ensure_ascii=False)
    return " ".join(match[1]) + match[2] + (f'_"{match[3]}"' if match[3] else "")


class _Typesetter:
    """From Python's syntax, in which `_0`, `_1` and so on stand for the names."""

    def __init__(self, source: str, names: Sequence[str]) -> None:
        self._source, self._names = source, names
        self.text = self._set(ast.parse(source, mode="eval").body, _SUM)

    def _set(self, node: ast.expr, binding: int) -> str:
        text, own = self._bare(node)
        return f"({text})" if own < binding else text

    def _bare(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Name(id="pi"):
                return "pi", _ATOM
            case ast.Name(id=name):
                symbol = self._names[int(name[1:])]
                return _symbol(symbol), _SUM if "/" in symbol else _ATOM
            case ast.UnaryOp(operand=operand):
                return f"-{self._set(operand, _PRODUCT)}", _SUM
            case ast.Call(func=ast.Name(id=name), args=arguments):
                name = "arccos" if name == "acos" else name  # as Typst spells it
                return f"{name}({', '.join(self._set(each, _SUM) for each in arguments)})", _ATOM
            case ast.BinOp(op=ast.Div()) if len(ast.unparse(node.left)) > _LONGEST_NUMERATOR:
                return f"{self._set(node.left, _PRODUCT)} slash {self._set(node.right, _ATOM)}", _PRODUCT
            case ast.BinOp(op=ast.Div()):
                return f"display(frac({self._set(node.left, _SUM)}, {self._set(node.right, _SUM)}))", _PRODUCT
            case ast.BinOp(op=ast.Pow()):
                return f'{self._set(node.left, _ATOM)}^"{ast.unparse(node.right).replace(" ", "")}"', _PRODUCT
            case ast.BinOp(op=ast.Mult()):
                return f"{self._set(node.left, _PRODUCT)} dot {self._set(node.right, _PRODUCT)}", _PRODUCT
            case ast.BinOp():
                return self._sum(node), _SUM
        digits, _, power = self._source[node.col_offset : node.end_col_offset].partition("e")
        if power and digits == "1":
            return f"10^({int(power)})", _ATOM
        return (f"{digits} times 10^({int(power)})", _PRODUCT) if power else (digits, _ATOM)

    def _sum(self, node: ast.expr) -> str:
        """In a loop, as a column's sum may have hundreds of terms."""
        terms = []
        while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
            terms.append(f"{'+' if isinstance(node.op, ast.Add) else '-'} {self._set(node.right, _PRODUCT)}")
            node = node.left
        return " ".join([self._set(node, _SUM), *reversed(terms)])
