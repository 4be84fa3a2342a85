/* Preloaded into the firmware, in place of Linux's i2c-dev.
 *
 * Each transfer goes to the socket in $I2C_SOCKET, behind which the simulated chips
 * are: the address, the number of bytes to read, and the bytes to write. The answer is
 * an errno or 0, and the bytes that were read.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST = 255 };

static int transfer(const struct i2c_rdwr_ioctl_data *data) {
  unsigned char request[2 + LONGEST] = {data->msgs[0].addr, 0};
  unsigned char answer[1 + LONGEST];
  unsigned char *read_into = answer;
  size_t size = 2;
  for (unsigned i = 0; i < data->nmsgs; i++) {
    const struct i2c_msg *message = &data->msgs[i];
    if (message->len > LONGEST)
      abort();
    if (message->flags & I2C_M_RD) {
      request[1] = message->len;
      read_into = message->buf;
    } else {
      memcpy(request + 2, message->buf, message->len);
      size = 2 + message->len;
    }
  }
  int chips = atoi(getenv("I2C_SOCKET"));
  if (write(chips, request, size) < 0 || read(chips, answer, sizeof answer) < 1)
    abort();
  if (answer[0]) {
    errno = answer[0];
    return -1;
  }
  memmove(read_into, answer + 1, request[1]);
  return data->nmsgs;
}

int ioctl(int descriptor, unsigned long request, ...) {
  va_list arguments;
  va_start(arguments, request);
  void *argument = va_arg(arguments, void *);
  va_end(arguments);
  if (request == I2C_RDWR)
    return transfer(argument);
  int (*real)(int, unsigned long, ...) = dlsym(RTLD_NEXT, "ioctl");
  return real(descriptor, request, argument);
}
