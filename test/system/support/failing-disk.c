// For LD_PRELOAD. Once the file named by FAULT_FILE exists, one kind of call on the journal fails:
// FAULT is "sync", "pages" or "header".
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <unistd.h>

static int fails(int file, const char *fault) {
  if (strcmp(getenv("FAULT"), fault) != 0 || access(getenv("FAULT_FILE"), F_OK) != 0) return 0;
  char link[64], path[4096] = {0};
  snprintf(link, sizeof link, "/proc/self/fd/%d", file);
  if (readlink(link, path, sizeof path - 1) < 0 || !strstr(path, "/journal.mdb")) return 0;
  errno = EIO;
  return 1;
}

// LMDB writes its header through a descriptor that syncs by itself.
static const char *kind_of_write(int file) {
  return fcntl(file, F_GETFL) & O_DSYNC ? "header" : "pages";
}

int fdatasync(int file) { return fails(file, "sync") ? -1 : syscall(SYS_fdatasync, file); }

int fsync(int file) { return fails(file, "sync") ? -1 : syscall(SYS_fsync, file); }

ssize_t pwrite64(int file, const void *bytes, size_t size, off64_t at) {
  return fails(file, kind_of_write(file)) ? -1 : syscall(SYS_pwrite64, file, bytes, size, at);
}

ssize_t pwrite(int file, const void *bytes, size_t size, off_t at) {
  return pwrite64(file, bytes, size, at);
}

ssize_t writev(int file, const struct iovec *parts, int count) {
  return fails(file, "pages") ? -1 : syscall(SYS_writev, file, parts, count);
}
