using System.Security.Cryptography.X509Certificates;

namespace LocoPlanner.App.Tests;

/// <summary>A real nginx that ends TLS in front of the app.</summary>
internal sealed class Nginx(Daemon daemon) : IAsyncDisposable
{
    public string Origin => $"https://127.0.0.1:{daemon.Port}";

    /// <param name="directives">What its location has besides proxy_pass.</param>
    public static async Task<Nginx> StartAsync(AppProcess app, string directives, string location = "/")
    {
        var daemon = new Daemon("nginx", "nginx-light");
        string settings = $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            error_log stderr notice;
            events {}
            http {
                access_log off;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path fastcgi;
                uwsgi_temp_path uwsgi;
                scgi_temp_path scgi;
                server {
                    listen 127.0.0.1:{{daemon.Port}} ssl;
                    ssl_certificate {{daemon.CertificateFile}};
                    ssl_certificate_key {{daemon.KeyFile}};
                    location {{location}} {
                        proxy_pass http://{{app.Address.Authority}};
                        {{directives}}
                    }
                }
            }
            """;
        string file = daemon.Folder.Write("nginx.conf", settings);
        await daemon.StartAsync("event method", "-e", "stderr", "-p", daemon.Folder.Path, "-c", file);
        return new(daemon);
    }

    public HttpClient NewClient()
    {
        var trust = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
        };
        trust.CustomTrustStore.ImportFromPemFile(daemon.CertificateFile);
        var handler = new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false };
        handler.SslOptions.CertificateChainPolicy = trust;
        return new(handler) { BaseAddress = new(Origin) };
    }

    public ValueTask DisposeAsync() => daemon.DisposeAsync();
}
