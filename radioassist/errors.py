"""The errors that a user can mend."""


class RadioassistError(Exception):
    """Bad input or a bad set-up. The message is one line that names the thing at fault and the cause."""
