#!/bin/sh
# Adds the application's start-up classes to the runtime's class-data archive. Java 17 ties such an archive to the
# jars' paths and times, so it can only be made where they are installed. On failure the shipped archive stays.
self=$(readlink -f "$0")
lib=${self%/*}
archive=$lib/runtime/lib/server/classes.jsa
if "$lib/runtime/bin/java" -Xshare:dump -XX:SharedArchiveFile="$archive.new" \
  -XX:SharedClassListFile="$lib/app/startup.classlist" -cp "$lib/app/taryfik.jar" >/dev/null 2>&1; then
  chmod 644 "$archive.new" && mv -f "$archive.new" "$archive"
else
  rm -f "$archive.new"
  echo "Taryfik: the start-up archive could not be made; the program works, but starts more slowly." >&2
fi
