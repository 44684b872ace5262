package registry

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"encoding/base64"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"net/url"
	"os"
	"path"
	"strings"
	"time"

	"golang.org/x/net/http/httpproxy"

	"github.com/mapview-app/mapview/model/internal/npmrc"
)

// Parallel is how many downloads a Client is meant to run at once.
const Parallel = 12

func newTransport(config npmrc.Config) (*http.Transport, error) {
	roots, err := trustedRoots(config)
	if err != nil {
		return nil, err
	}
	proxies := httpproxy.FromEnvironment()
	// npm prefers HTTPS_PROXY even for a registry over http.
	proxies.HTTPProxy = cmp.Or(proxies.HTTPSProxy, proxies.HTTPProxy)
	if proxy := cmp.Or(config["https-proxy"], config["proxy"]); proxy != "" && proxy != "false" {
		proxies.HTTPProxy, proxies.HTTPSProxy = proxy, proxy
	}
	proxies.NoProxy = cmp.Or(strings.ReplaceAll(config["noproxy"], "\n", ","), proxies.NoProxy)
	proxyFor := proxies.ProxyFunc()
	return &http.Transport{
		Proxy:               func(r *http.Request) (*url.URL, error) { return proxyFor(r.URL) },
		DialContext:         (&net.Dialer{Timeout: 5 * time.Second}).DialContext,
		TLSClientConfig:     &tls.Config{RootCAs: roots, InsecureSkipVerify: config["strict-ssl"] == "false"},
		ForceAttemptHTTP2:   true,
		MaxIdleConnsPerHost: Parallel,
		IdleConnTimeout:     30 * time.Second,
	}, nil
}

// trustedRoots follows npm: cafile and ca replace the system's certificates, and NODE_EXTRA_CA_CERTS adds to them.
func trustedRoots(config npmrc.Config) (*x509.CertPool, error) {
	own := []byte(config["ca"])
	if file := config.Path("cafile"); file != "" {
		// npm ignores a cafile that is missing.
		if content, err := os.ReadFile(file); err == nil {
			own = content
		} else if !errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("the cafile of the npm configuration cannot be read: %w", err)
		}
	}
	if len(own) > 0 {
		roots := x509.NewCertPool()
		if !roots.AppendCertsFromPEM(own) {
			return nil, errors.New("the cafile or ca of the npm configuration holds no certificate")
		}
		return roots, nil
	}
	extra, err := os.ReadFile(os.Getenv("NODE_EXTRA_CA_CERTS"))
	if err != nil {
		return nil, nil
	}
	roots, err := x509.SystemCertPool()
	if err == nil {
		roots.AppendCertsFromPEM(extra)
	}
	return roots, err
}

// registryKey holds, in a request's context, the registry for whose package it is.
type registryKey struct{}

// authorizer picks the credentials for each single request, so that none can follow a redirect to another host.
type authorizer struct {
	config npmrc.Config
	next   http.RoundTripper
}

func (a *authorizer) RoundTrip(request *http.Request) (*http.Response, error) {
	request = request.Clone(request.Context())
	request.Header.Del("Referer") // Some registries have the token in their path.
	credentials := a.credentialsFor(request.URL)
	// GitLab keeps its tarballs beside the registry's path, and npm sends the same token there.
	if registry, ok := request.Context().Value(registryKey{}).(*url.URL); ok && credentials == "" && sameOrigin(registry, request.URL) {
		credentials = a.credentialsFor(registry)
	}
	if credentials != "" {
		request.Header.Set("Authorization", credentials)
	}
	return a.next.RoundTrip(request)
}

// credentialsFor finds the settings with the longest prefix of an address, such as //host/path/:_authToken.
func (a *authorizer) credentialsFor(address *url.URL) string {
	for dir := path.Clean("/" + address.Path); ; dir = path.Dir(dir) {
		if credentials := credentialsAt(a.config, "//"+hostOf(address)+strings.TrimSuffix(dir, "/")); credentials != "" || dir == "/" {
			return credentials
		}
	}
}

func credentialsAt(config npmrc.Config, place string) string {
	setting := func(key string) string { return cmp.Or(config[place+"/:"+key], config[place+":"+key]) }
	password, _ := base64.RawStdEncoding.DecodeString(strings.TrimRight(setting("_password"), "="))
	switch {
	case setting("_authToken") != "":
		return "Bearer " + setting("_authToken")
	case setting("_auth") != "":
		return "Basic " + setting("_auth")
	case setting("username") != "" && len(password) > 0:
		return "Basic " + base64.StdEncoding.EncodeToString([]byte(setting("username")+":"+string(password)))
	}
	return ""
}

// hostOf is an address's host, with its port unless that is the scheme's own.
func hostOf(address *url.URL) string {
	standardPort := ":443"
	if address.Scheme == "http" {
		standardPort = ":80"
	}
	return strings.TrimSuffix(strings.ToLower(address.Host), standardPort)
}
