#!/bin/sh
# Packs the built command and services into target/freshet-VERSION.tar.gz, which needs only a JRE.
set -eu
cd "$(dirname "$0")"
name=freshet-$1
root=../..
home=target/$name
rm -rf target
mkdir -p "$home/cli" "$home/apps/lib" "$home/deploy" "$home/examples"
cp -R "$root/freshet" "$root/README.md" "$root/CHANGELOG.md" "$root/CONTRIBUTING.md" "$root/docs" "$root/contracts" "$home"
cp -R "$root/deploy/nginx.conf" "$root/deploy/monitoring" "$home/deploy"
cp "$root"/examples/*.* "$home/examples"
cp -R "$root/local/cli/target/freshet.jar" "$root/local/cli/target/lib" "$home/cli"
# Each application names the jars that it loads, so all can share one folder of them.
for module in "$root/local/server" "$root"/*-service; do
  built=$module/target/quarkus-app
  app=$home/apps/$(basename "$module")
  mkdir "$app"
  cp -R "$built/app" "$built/quarkus" "$built/quarkus-run.jar" "$app"
  cp -R "$built/lib/." "$home/apps/lib"
  ln -s ../lib "$app/lib"
done
chmod -R a+rX "$home"
tar -cf - -C target "$name" | gzip -1 >"$home.tar.gz"
rm -rf "$home"
