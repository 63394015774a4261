/* What NLopt's own CMake files would find on any POSIX system with C11. */
#define HAVE_COPYSIGN
#define HAVE_FPCLASSIFY
#define HAVE_GETPID
#define HAVE_GETTIMEOFDAY
#define HAVE_ISINF
#define HAVE_ISNAN
#define HAVE_STDINT_H
#define HAVE_SYS_TIME_H
#define HAVE_TIME
#define HAVE_UINT32_T
#define HAVE_UNISTD_H
#define TIME_WITH_SYS_TIME
#define THREADLOCAL _Thread_local

/* Only nlopt_version() reads these. */
#define MAJOR_VERSION 2
#define MINOR_VERSION 0
#define BUGFIX_VERSION 0
