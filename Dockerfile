FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
# The database is a container of its own, and the fonts of the PDFs come from the system, so the build needs no npm.
RUN dotnet publish src/LocoPlanner.App -c Release -o /app -p:BundlePostgres=false -p:BundleFonts=false

FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN apt-get update && apt-get install -y --no-install-recommends curl fonts-dejavu-core && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app
RUN ln -s /app/locoplanner /usr/local/bin/locoplanner && install -d -m 700 -o "$APP_UID" /backups
USER $APP_UID
# The address comes from --urls.
ENV ASPNETCORE_HTTP_PORTS=
EXPOSE 8080
ENTRYPOINT ["locoplanner"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
