FROM node:24-bookworm AS build
WORKDIR /opt/lincal
COPY package.json package-lock.json .npmrc ./
COPY scripts scripts
COPY tsconfig*.json vite.config.ts ./
COPY src src
RUN npm ci --include=dev && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /opt/lincal
COPY --from=build /opt/lincal/package.json ./
COPY --from=build /opt/lincal/node_modules node_modules
COPY --from=build /opt/lincal/dist dist
RUN ln -s /opt/lincal/dist/cli/lincal.cjs /usr/local/bin/lincal && install -d -o node -g node /data
USER node
WORKDIR /data
VOLUME /data
ENV LINCAL_HOME=/data LINCAL_HOST=0.0.0.0
EXPOSE 8080
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:8080/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["lincal"]
CMD ["serve", "--background"]
