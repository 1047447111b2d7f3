"""The former name of rendering.py."""

from .rendering import RenderedFile, Renderer, Setup, Task

Maker = Renderer
__all__ = ["Maker", "RenderedFile", "Setup", "Task"]
