"""The one error that bad input raises."""


class InputError(ValueError):
    """Input that cannot be used. The message says what is wrong and what to do; `field` names the column."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field
