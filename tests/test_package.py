"""The top-level package, and what holds for every public name."""

import importlib.metadata
import inspect
import subprocess
import sys

import pytest

import fiberdpd

PACKAGES = ("model", "luts", "hdl", "cosim", "studies")


def test_the_top_level_names_are_those_of_the_packages():
    assert fiberdpd.__version__ == importlib.metadata.version("fiberdpd")
    assert {"load_design", "estimate", "build", "open_core", *PACKAGES} <= set(dir(fiberdpd))
    packages = [getattr(fiberdpd, name) for name in PACKAGES]
    public = {name: getattr(package, name) for package in packages for name in package.__all__}
    for name in set(fiberdpd.__all__) - set(PACKAGES):
        assert getattr(fiberdpd, name) is public[name]
    with pytest.raises(AttributeError, match="no_such_name"):
        _ = fiberdpd.no_such_name


def test_numpy_is_loaded_only_when_a_name_is_used():
    loaded = "print('numpy' in sys.modules)"
    script = f"import sys, fiberdpd, fiberdpd.cli; fiberdpd.__version__; {loaded}; fiberdpd.load_design; {loaded}"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["False", "True"]


def public_functions(package):
    for name in package.__all__:
        value = getattr(package, name)
        if inspect.isfunction(value):
            yield value
        elif inspect.isclass(value) and not issubclass(value, Exception):
            yield from public_methods(value)


def public_methods(kind):
    for name, member in inspect.getmembers(kind):
        function = getattr(member, "fget", None) or getattr(member, "func", member)
        is_ours = inspect.isroutine(function) and str(getattr(function, "__module__", "")).startswith("fiberdpd")
        if is_ours and name != "elaborate" and (name == "__call__" or not name.startswith("_")):
            yield function


@pytest.mark.parametrize("package", PACKAGES)
def test_every_public_function_has_a_docstring_that_gives_each_parameter(package):
    functions = list(public_functions(getattr(fiberdpd, package)))
    faults = []
    for function in functions:
        text = function.__doc__ or ""
        parameters = set(inspect.signature(function).parameters) - {"self"}
        if not text or any(f"{name}: " not in text for name in parameters):
            faults.append(function.__qualname__)
    assert functions and not faults
