package registry

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"github.com/mapview-app/mapview/model/internal/pack"
)

const (
	attempts     = 3
	firstPause   = 200 * time.Millisecond
	longestPause = 30 * time.Second
	// longestTransfer ends a download that trickles just fast enough not to count as silent.
	longestTransfer = 10 * time.Minute
)

var (
	errSilent   = errors.New("timed out")
	errRedirect = errors.New("it redirects too often, or from https to http")
)

// statusError is an answer other than 200.
type statusError struct {
	host       string
	code       int
	retryAfter time.Duration
}

func (e *statusError) Error() string {
	text := fmt.Sprintf("%s answered %d %s", e.host, e.code, http.StatusText(e.code))
	if e.code == http.StatusUnauthorized || e.code == http.StatusForbidden {
		text += "; check your token for it in ~/.npmrc"
	}
	return text
}

func (e *statusError) isTemporary() bool {
	return e.code == http.StatusTooManyRequests || e.code == http.StatusRequestTimeout || e.code >= 500
}

// transferError is a request that got no answer, or only a part of one.
type transferError struct {
	host     string
	answered bool
	cause    error
}

// Error leaves out what the other side sent and what the address holds, since either may repeat a token.
func (e *transferError) Error() string {
	cause := "the connection broke"
	if network, ok := errors.AsType[*net.OpError](e.cause); ok {
		cause = network.Err.Error()
	} else if certificate, ok := errors.AsType[*tls.CertificateVerificationError](e.cause); ok {
		cause = certificate.Error()
	} else if errors.Is(e.cause, errSilent) {
		cause = errSilent.Error()
	}
	if e.answered {
		return "the download from " + e.host + " was cut off: " + cause
	}
	return e.host + " cannot be reached: " + cause
}

// get asks until use has had a whole answer, or it is plain that asking again will not help.
func (c *Client) get(registry, address *url.URL, accept string, use func(io.Reader) error) error {
	for attempt, pause := 1, firstPause; ; attempt, pause = attempt+1, 3*pause {
		if known, ok := c.givenUp.Load(address.Host); ok {
			return known.(error)
		}
		err := c.try(registry, address, accept, use)
		if err != nil && c.ctx.Err() != nil {
			return errCancelled
		}
		last := attempt == attempts
		var hostIsDown bool
		if status, ok := errors.AsType[*statusError](err); ok && status.isTemporary() {
			pause = max(pause, status.retryAfter)
			last = last || pause > longestPause
			hostIsDown = status.retryAfter > 0
		} else if transfer, ok := errors.AsType[*transferError](err); ok {
			hostIsDown = !transfer.answered && (isUnreachable(transfer.cause) || errors.Is(transfer.cause, errSilent))
		} else {
			return err
		}
		if last {
			if hostIsDown {
				c.givenUp.Store(address.Host, err)
			}
			return err
		}
		select {
		case <-time.After(pause):
		case <-c.ctx.Done():
			return errCancelled
		}
	}
}

var errCancelled = errors.New("the download was cancelled")

func isUnreachable(err error) bool {
	_, untrusted := errors.AsType[*tls.CertificateVerificationError](err)
	network, ok := errors.AsType[*net.OpError](err)
	return untrusted || ok && (network.Op == "dial" || network.Op == "proxyconnect")
}

// patience is how long a registry may stay silent: npm's fetch-timeout if that is set.
func (c *Client) patience() time.Duration {
	if milliseconds, err := strconv.Atoi(c.config["fetch-timeout"]); err == nil && milliseconds > 0 {
		return time.Duration(milliseconds) * time.Millisecond
	}
	return 20 * time.Second
}

func (c *Client) try(registry, address *url.URL, accept string, use func(io.Reader) error) error {
	ctx, stop := context.WithTimeoutCause(c.ctx, longestTransfer, errSilent)
	defer stop()
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(c.patience(), func() { cancel(errSilent) })
	defer watchdog.Stop()

	request := &http.Request{Method: http.MethodGet, URL: address, Header: http.Header{"Accept": {accept}, "User-Agent": {"mapview"}}}
	if accept == "*/*" {
		// Some servers call a tarball gzip-encoded, and its hash is that of the compressed bytes.
		request.Header.Set("Accept-Encoding", "identity")
	}
	response, err := c.http.Do(request.WithContext(context.WithValue(ctx, registryKey{}, registry)))
	if errors.Is(err, errRedirect) {
		return fmt.Errorf("%s is not followed: %w", address.Host, errRedirect)
	} else if err != nil {
		return &transferError{host: address.Host, cause: errors.Join(err, context.Cause(ctx))}
	}
	defer response.Body.Close()
	switch {
	case response.StatusCode != http.StatusOK:
		return &statusError{host: address.Host, code: response.StatusCode, retryAfter: retryAfter(response.Header.Get("Retry-After"))}
	case response.ContentLength > pack.MaxSize:
		return pack.ErrTooLarge
	}
	body := &watchedBody{body: io.LimitReader(response.Body, pack.MaxSize), alive: func() { watchdog.Reset(c.patience()) }}
	if err = use(body); err != nil && body.broken != nil {
		return &transferError{host: address.Host, answered: true, cause: errors.Join(body.broken, context.Cause(ctx))}
	}
	return err
}

func retryAfter(header string) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if date, err := http.ParseTime(header); err == nil {
		return time.Until(date)
	}
	return 0
}

// watchedBody tells a broken transfer, which is worth another try, from broken content, which is not.
type watchedBody struct {
	body   io.Reader
	alive  func()
	broken error
}

func (w *watchedBody) Read(into []byte) (int, error) {
	n, err := w.body.Read(into)
	w.alive()
	if err != nil && !errors.Is(err, io.EOF) {
		w.broken = err
	}
	return n, err
}

func checkRedirect(request *http.Request, via []*http.Request) error {
	if len(via) > 10 || via[len(via)-1].URL.Scheme == "https" && request.URL.Scheme != "https" {
		return errRedirect
	}
	return nil
}
