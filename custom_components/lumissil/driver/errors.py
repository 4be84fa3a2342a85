"""What can go wrong between the host and a chip."""

from enum import StrEnum
import errno
from typing import Self


class Problem(StrEnum):
    """Why a chip cannot be driven. Each value is the key of a translated message."""

    NO_ANSWER = "no_answer"
    BUS_MISSING = "bus_missing"
    BUS_AMBIGUOUS = "bus_ambiguous"
    NO_PERMISSION = "no_permission"
    ADDRESS_BUSY = "address_busy"
    BUS_BUSY = "bus_busy"
    UNPLUGGED = "unplugged"
    NOT_I2C = "not_i2c"
    WRONG_DEVICE = "wrong_device"
    IS31FL3194 = "is31fl3194"
    PIN_BUSY = "pin_busy"
    PIN_MISSING = "pin_missing"
    PIN_NO_LIBRARY = "pin_no_library"
    PIN_NO_EDGES = "pin_no_edges"
    PIN_NO_PERMISSION = "pin_no_permission"
    ESPHOME_OFFLINE = "esphome_offline"
    ESPHOME_MISSING = "esphome_missing"
    ESPHOME_REPLACED = "esphome_replaced"
    ESPHOME_NO_PACKAGE = "esphome_no_package"
    ESPHOME_VERSION = "esphome_version"
    ESPHOME_ADDRESS = "esphome_address"
    ESPHOME_UNSUPPORTED = "esphome_unsupported"
    UNEXPECTED = "unexpected"


_BUS_PROBLEMS: dict[int | None, Problem] = {
    # Which of these a missing acknowledge gives depends on the adapter.
    errno.EREMOTEIO: Problem.NO_ANSWER,
    errno.ENXIO: Problem.NO_ANSWER,
    errno.EIO: Problem.NO_ANSWER,
    errno.ETIMEDOUT: Problem.NO_ANSWER,
    errno.ENOENT: Problem.BUS_MISSING,
    errno.EPERM: Problem.NO_PERMISSION,
    errno.EACCES: Problem.NO_PERMISSION,
    errno.EBUSY: Problem.BUS_BUSY,
    errno.EAGAIN: Problem.BUS_BUSY,
    errno.ENODEV: Problem.UNPLUGGED,
    errno.ENOTTY: Problem.NOT_I2C,
    errno.EISDIR: Problem.NOT_I2C,
    errno.ENOTDIR: Problem.NOT_I2C,
}


class DriverError(Exception):
    """An error that keeps a chip from being driven, with its cause."""

    def __init__(self, problem: Problem, detail: str = "") -> None:
        """Create a driver error from its cause, and a detail for its message."""
        super().__init__(f"{problem}: {detail}")
        self.problem = problem
        self.detail = detail

    @classmethod
    def from_os_error(cls, error: OSError) -> Self:
        """Create the error that corresponds to an `OSError` from Linux's i2c-dev."""
        problem = _BUS_PROBLEMS.get(error.errno, Problem.UNEXPECTED)
        return cls(problem, error.strerror or str(error))
