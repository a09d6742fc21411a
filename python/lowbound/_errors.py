"""The exception for what the command refuses."""


class LowboundError(Exception):
    """Bad usage or input, in the command's own words. A refuted claim is a result, not this."""
