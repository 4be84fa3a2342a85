"""smbus2's device, with cheaper writes."""

from collections.abc import Sequence

from smbus2 import SMBus, smbus2


class ThriftySMBus(SMBus):
    """Makes the same system calls, but builds each kind of message only once.

    Building them anew is about a third of the processor time of a frame.
    """

    def __init__(self) -> None:
        """Do no I/O yet."""
        super().__init__()
        self._byte, self._block = (
            smbus2.i2c_smbus_ioctl_data.create(smbus2.I2C_SMBUS_WRITE, 0, size)
            for size in (smbus2.I2C_SMBUS_BYTE_DATA, smbus2.I2C_SMBUS_I2C_BLOCK_DATA)
        )
        self._byte_data = self._byte.data.contents
        self._block_data = self._block.data.contents.block

    def write(self, address: int, register: int, values: Sequence[int]) -> None:
        """Write one register, or up to 32 in a block."""
        if address != self.address:
            self._ioctl(smbus2.I2C_SLAVE, address)
            self.address = address
        if (count := len(values)) == 1:
            message, self._byte_data.byte = self._byte, values[0]
        else:
            message, self._block_data[0] = self._block, count
            self._block_data[1 : count + 1] = values
        message.command = register
        self._ioctl(smbus2.I2C_SMBUS, message)

    def _ioctl(self, request: int, argument: object) -> None:
        # By smbus2's own name for it, so that what stands in for it serves both.
        smbus2.ioctl(self.fd, request, argument)  # type: ignore[attr-defined]
