FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=dev
ENV CGO_ENABLED=0
RUN go build -trimpath -ldflags "-s -w -X main.release=$VERSION" -o /out/bellwether ./cmd/bellwether \
 && deploy/notices >/out/THIRD-PARTY-NOTICES.txt \
 && mkdir /out/data

FROM gcr.io/distroless/static-debian13:nonroot
COPY --from=build /out/bellwether /usr/local/bin/
COPY --from=build /out/THIRD-PARTY-NOTICES.txt /usr/share/doc/bellwether/
COPY --from=build --chown=65532:65532 /out/data /data
# bellwether.yaml is read from here if there is one, and the SQLite file is kept here.
WORKDIR /data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["bellwether"]
CMD ["serve", "--listen", "0.0.0.0:8080"]
