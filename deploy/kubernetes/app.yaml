apiVersion: apps/v1
kind: Deployment
metadata:
  name: joe-links-app
spec:
  replicas: 2
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app.kubernetes.io/name: joe-links, app.kubernetes.io/component: app }
  template:
    metadata:
      labels: { app.kubernetes.io/name: joe-links, app.kubernetes.io/component: app }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: joe-links, app.kubernetes.io/component: app }
      containers:
        - name: app
          image: joe-links
          args: [app]
          envFrom:
            - configMapRef: { name: joe-links }
          env:
            - name: JOE_DB_DSN
              valueFrom:
                secretKeyRef: { name: joe-links, key: db-dsn }
            - name: JOE_OIDC_CLIENT_SECRET
              valueFrom:
                secretKeyRef: { name: joe-links, key: oidc-client-secret }
          ports:
            - { name: http, containerPort: 8080 }
            - { name: metrics, containerPort: 9090 }
          # It migrates before it listens, which may take long.
          startupProbe:
            httpGet: { path: /-/healthz, port: http }
            periodSeconds: 2
            failureThreshold: 450
          # Without its database, the app is still the one to say so.
          readinessProbe:
            httpGet: { path: "/-/readyz?exclude=database", port: http }
            timeoutSeconds: 5
          livenessProbe:
            httpGet: { path: /-/healthz, port: http }
            timeoutSeconds: 5
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
            seccompProfile: { type: RuntimeDefault }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 1Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: joe-links-app
spec:
  selector: { app.kubernetes.io/name: joe-links, app.kubernetes.io/component: app }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: joe-links-app
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: joe-links, app.kubernetes.io/component: app }
