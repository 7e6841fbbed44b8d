# From the root of a checkout: docker build --file deploy/Dockerfile --tag joe-links .
# Upstream uWebSockets.js needs the C library of Debian 13 (trixie).

FROM node:24-trixie AS build
ARG UWS_VERSION=v20.67.0
RUN git clone --quiet --depth 1 --branch "$UWS_VERSION" https://github.com/uNetworking/uWebSockets.js.git /uws
WORKDIR /src
COPY . .
RUN npm run build && npm pack && mkdir /out && tar --extract --file joe-links-*.tgz --directory /out --strip-components 1
# The package's dependencies, at the versions in the lockfile.
RUN rm -rf node_modules \
  && npx --yes "$(node --print 'require("./package.json").packageManager')" install --prod --frozen-lockfile \
  && mv node_modules /out
RUN mkdir /out/node_modules/uWebSockets.js \
  && cp /uws/package.json /uws/LICENSE /uws/uws.js \
    "/uws/uws_linux_$(node --print 'process.arch + "_" + process.versions.modules').node" /out/node_modules/uWebSockets.js

FROM node:24-trixie-slim
COPY --from=build /out /opt/joe-links
WORKDIR /opt/joe-links
# The first command fails the build if uWebSockets.js doesn't load. The resolver would quietly use node:http.
RUN node --eval 'require("uWebSockets.js")' \
  && chmod 755 dist/joe-links.js && ln -s /opt/joe-links/dist/joe-links.js /usr/local/bin/joe-links \
  && install --directory --owner node --group node /data
ENV NODE_ENV=production JOE_HTTP_ADDR=:8080 JOE_DATA_DIR=/data
# The user "node", by number, so that Kubernetes can tell that it isn't root.
USER 1000:1000
WORKDIR /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD node --eval "fetch('http://127.0.0.1:${JOE_HTTP_ADDR##*:}/-/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"
ENTRYPOINT ["joe-links"]
CMD ["serve"]
