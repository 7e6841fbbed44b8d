# Prefix matches whole segments, so /admin-guide is a link. The controller must let through bodies of 101 MB, and
# response headers of 64 KB.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: joe-links
spec:
  tls:
    - hosts: [go.example.com]
      secretName: joe-links-tls
  rules:
    - host: go.example.com
      http: &routes
        paths:
          - { path: /, pathType: Exact, backend: &app { service: { name: joe-links-app, port: { name: http } } } }
          - { path: /auth, pathType: Prefix, backend: *app }
          - { path: /static, pathType: Prefix, backend: *app }
          - { path: /dashboard, pathType: Prefix, backend: *app }
          - { path: /admin, pathType: Prefix, backend: *app }
          - { path: /api, pathType: Prefix, backend: *app }
          - { path: /links, pathType: Prefix, backend: *app }
          - { path: /u, pathType: Prefix, backend: *app }
          - { path: /, pathType: Prefix, backend: { service: { name: joe-links-resolver, port: { name: http } } } }
    # The bare host, on plain HTTP. Sign-in moves on to the host above.
    - host: go
      http: *routes
    # A keyword's host goes to the resolvers whole:
    # - host: code
    #   http:
    #     paths:
    #       - { path: /, pathType: Prefix, backend: { service: { name: joe-links-resolver, port: { name: http } } } }
