# kubectl apply --kustomize deploy/kubernetes, after making the Secret that docs/deployment.md describes.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [resolver.yaml, app.yaml, ingress.yaml]

images:
  - name: joe-links
    newName: registry.example.com/joe-links
    newTag: 0.1.0

# The ConfigMap's name changes with its content, so a new setting rolls the pods.
configMapGenerator:
  - name: joe-links
    literals:
      - JOE_BASE_URL=https://go.example.com
      - JOE_OIDC_ISSUER=https://id.example.com
      - JOE_OIDC_CLIENT_ID=joe-links
      - JOE_OIDC_REDIRECT_URL=https://go.example.com/auth/callback
      - JOE_ADMIN_EMAIL=you@example.com
      # Where the ingress controller's pods are.
      - JOE_TRUSTED_PROXIES=10.0.0.0/8
      - JOE_METRICS_ADDR=:9090
      # Longer than the ingress controller takes to forget a pod.
      - JOE_DRAIN_TIME=10s
