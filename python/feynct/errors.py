"""What feynct raises, with the messages of the command."""


class InputError(ValueError):
    """A model, a file or a question cannot be used."""


class PointError(InputError):
    """A fault of one parameter point, such as a tachyon."""


class InternalError(RuntimeError):
    """A fault of feynct itself."""


class ModelWarning(UserWarning):
    """What the command prints to standard error."""
