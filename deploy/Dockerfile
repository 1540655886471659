# Build from the project's root: docker build -f deploy/Dockerfile -t authorsign-bot .
FROM python:3.12-slim AS build
WORKDIR /src
COPY pyproject.toml README.md ./
COPY tables tables
COPY bot bot
COPY docs docs
RUN python -m venv /opt/authorsign && /opt/authorsign/bin/pip install --no-cache-dir .

FROM python:3.12-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends tesseract-ocr tesseract-ocr-rus tesseract-ocr-ukr tesseract-ocr-bul \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/authorsign /opt/authorsign
RUN useradd --uid 10001 --home-dir /data --no-create-home authorsign && install -d -o authorsign -m 700 /data
ENV PATH=/opt/authorsign/bin:$PATH AUTHORSIGN_DB=/data/authorsign.db AUTHORSIGN_WEBHOOK_HOST=0.0.0.0 AUTHORSIGN_WEB_HOST=0.0.0.0
# Gives the memory of a large file back to the system once it has been answered.
ENV MALLOC_MMAP_THRESHOLD_=262144
USER 10001
WORKDIR /data
VOLUME /data
HEALTHCHECK --interval=60s --timeout=20s --start-period=60s CMD ["authorsign", "health"]
ENTRYPOINT ["authorsign"]
CMD ["serve"]
