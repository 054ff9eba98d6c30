"""An engineer's decision about a slope. It is kept by place, so it outlasts any one run."""

from typing import Any, Literal

from pydantic import Field, SerializerFunctionWrapHandler, model_serializer, model_validator

from soilnail.model.settings import Settings
from soilnail.remedies.settings import RemedyChoice

Verb = Literal["toe", "crest", "split", "merge", "role", "exclude", "accept", "treat", "remedy"]
BY_LINE = ("toe", "crest", "merge")


class Decision(Settings):
    do: Verb = Field(description="What is decided.")
    at: tuple[tuple[float, float], ...] = Field(
        description="[[x, y]] on the slope; the line of a toe or crest; a point on each to merge."
    )
    crs: str | None = Field(None, description="Of those points; else the result's.")
    role: Literal["roadside", "hillside", "structure"] | None = Field(
        None, description="The role that it is given."
    )
    remedy: RemedyChoice | None = Field(None, description="The remedy that it is given.")
    note: str = Field("", description="Why.")

    @model_validator(mode="after")
    def _is_complete(self) -> "Decision":
        if self.do in BY_LINE and len(set(self.at)) < 2:
            raise ValueError(f"'{self.do}' needs two or more different points")
        if self.do not in BY_LINE and len(self.at) != 1:
            raise ValueError(f"'{self.do}' needs one point, on the slope")
        if (self.do == "role") != (self.role is not None):
            raise ValueError("give a role with do = 'role', and only then")
        if (self.do == "remedy") != (self.remedy is not None):
            raise ValueError("give a remedy with do = 'remedy', and only then")
        if self.do == "accept" and not self.note.strip():
            raise ValueError("a slope is accepted with a note that says why")
        return self

    @model_serializer(mode="wrap")
    def _only_what_is_given(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        return {key: value for key, value in dump(self).items() if value}
