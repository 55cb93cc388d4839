# The launchers' shared end. They set $lib, and name in $cache the ahead-of-time cache that suits their job.
# In the C locale Java cannot open a file with a Polish letter in its name.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac
# A build on Java 17 has no such cache.
[ ! -f "$lib/app/$cache" ] || exec "$lib/runtime/bin/java" "-XX:AOTCache=$lib/app/$cache" -m pl.taryfik/pl.taryfik.Main "$@"
exec "$lib/runtime/bin/java" -m pl.taryfik/pl.taryfik.Main "$@"
