"""A task API with the routes of FastAPI's SQL tutorial. Arguments: a port and a database."""

import sqlite3
import sys

import uvicorn
from fastapi import FastAPI, HTTPException, Query
from fastapi.encoders import jsonable_encoder
from pydantic import BaseModel, Field

# The tutorial uses SQLModel, which Debian lacks. This is the table that it makes.
db = sqlite3.connect(sys.argv[2], check_same_thread=False)
db.row_factory = sqlite3.Row
db.execute(
    "CREATE TABLE task (id INTEGER NOT NULL, title, description, completed, priority, assignee,"
    " PRIMARY KEY (id))"
)


class TaskFields(BaseModel):
    title: str = Field("", max_length=20)
    description: str = ""
    completed: bool = False
    priority: str = "normal"
    assignee: str | None = None


class Task(TaskFields):
    id: int


def insert(task: TaskFields):
    values = list(dict(task).values())
    return db.execute("INSERT INTO task VALUES (NULL, ?, ?, ?, ?, ?)", values).lastrowid


app = FastAPI()


@app.get("/tasks/", response_model=list[Task])
async def read_tasks(offset: int = 0, limit: int = Query(100, le=100)):
    return [dict(row) for row in db.execute("SELECT * FROM task LIMIT ? OFFSET ?", (limit, offset))]


@app.post("/tasks/", response_model=Task)
async def create_task(task: TaskFields):
    return await read_task(insert(task))


@app.get("/tasks/{task_id}", response_model=Task)
async def read_task(task_id: int):
    row = db.execute("SELECT * FROM task WHERE id = ?", (task_id,)).fetchone()
    if not row:
        raise HTTPException(status_code=404, detail="Task not found")
    return dict(row)


@app.patch("/tasks/{task_id}", response_model=Task)
async def update_task(task_id: int, task: TaskFields):
    for name, value in jsonable_encoder(task, exclude_unset=True).items():
        db.execute(f"UPDATE task SET {name} = ? WHERE id = ?", (value, task_id))
    return await read_task(task_id)


@app.delete("/tasks/{task_id}")
async def delete_task(task_id: int):
    await read_task(task_id)
    db.execute("DELETE FROM task WHERE id = ?", (task_id,))
    return {"ok": True}


for number in range(1, 151):
    insert(TaskFields(title=f"Task {number}"))

uvicorn.run(app, host="127.0.0.1", port=int(sys.argv[1]))
