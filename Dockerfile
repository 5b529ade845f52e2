# docker build -t sheaf .
# docker run --rm -u "$(id -u):$(id -g)" -v "$PWD:/site" sheaf build
FROM maven:3-eclipse-temurin-25 AS build
# esbuild for arm64 comes through npm.
RUN [ "$(uname -m)" != aarch64 ] || { apt-get update && apt-get install -y --no-install-recommends npm; }
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -T1C -Pruntime -DskipTests -pl distribution -am package
RUN mkdir /opt/sheaf && tar -xzf distribution/target/sheaf-*-linux-*.tar.gz -C /opt/sheaf --strip-components 1

FROM debian:13-slim
COPY --from=build /opt/sheaf /opt/sheaf
# Any user can write to /tmp. A container runs once, so a class-data archive or a resident process would not pay.
ENV PATH=/opt/sheaf/bin:$PATH HOME=/tmp XDG_CACHE_HOME=/tmp/cache SHEAF_CLASS_ARCHIVE=off SHEAF_RESIDENT=off
WORKDIR /site
EXPOSE 1313
ENTRYPOINT ["sheaf"]
