import {
  Button,
  Form,
  Input,
  InputNumber,
  Layout,
  Menu,
  Radio,
  Select,
  Space,
  Switch,
  Table,
  Tag,
  Tooltip,
} from 'antd';
import { useEffect, useState } from 'react';
import { ask, save } from '../client.js';
import { RECORDS, STATUSES } from '../records.js';

const PER_PAGE = 25;
const authors = RECORDS.authors.map(({ id, name }) => ({ value: id, label: name }));
const sections = ['Posts', 'Authors', 'Comments', 'Settings'].map((label) => ({ key: label, label }));

function PostTable({ onEdit }) {
  const [page, setPage] = useState(1);
  const [answer, setAnswer] = useState();
  useEffect(() => {
    let current = true;
    ask('posts', { page, perPage: PER_PAGE }).then((posts) => current && setAnswer({ ...posts, page }));
    return () => void (current = false);
  }, [page]);

  const columns = [
    { title: 'Id', dataIndex: 'id', sorter: (one, other) => one.id - other.id },
    { title: 'Title', render: (post) => <Tooltip title={post.body}>{post.title}</Tooltip> },
    { title: 'Status', dataIndex: 'status', render: (status) => <Tag>{status}</Tag> },
    { title: 'Views', dataIndex: 'views' },
    { title: 'Featured', dataIndex: 'featured', render: (featured) => <Switch checked={featured} /> },
    { title: 'Date', dataIndex: 'date' },
    {
      title: 'Actions',
      render: (post) => (
        <Space>
          <Button className="edit" onClick={() => onEdit(post)}>
            Edit
          </Button>
          <Button danger>Delete</Button>
        </Space>
      ),
    },
  ];

  return (
    <Table
      rowKey="id"
      rowSelection={{}}
      columns={columns}
      dataSource={answer?.data}
      loading={answer?.page !== page}
      pagination={{ current: page, pageSize: PER_PAGE, total: answer?.total, onChange: setPage }}
    />
  );
}

function PostForm({ post, onDone }) {
  const field = (name, input, props) => (
    <Form.Item name={name} label={name} rules={[{ required: true }]} {...props}>
      {input}
    </Form.Item>
  );

  return (
    <Form layout="vertical" initialValues={post} onFinish={(values) => save(`posts/${post.id}`, values).then(onDone)}>
      {field('title', <Input />)}
      {field('body', <Input.TextArea autoSize />)}
      {field('authorId', <Select showSearch options={authors} />)}
      {field('status', <Radio.Group options={STATUSES} />)}
      {field('views', <InputNumber />)}
      {field('featured', <Switch />, { valuePropName: 'checked' })}
      <Button type="primary" htmlType="submit">
        Save
      </Button>
    </Form>
  );
}

export function App() {
  const [post, setPost] = useState();
  return (
    <Layout>
      <Layout.Sider>
        <Menu theme="dark" items={sections} selectedKeys={['Posts']} />
      </Layout.Sider>
      <Layout.Content>
        {post ? <PostForm post={post} onDone={() => setPost()} /> : <PostTable onEdit={setPost} />}
      </Layout.Content>
    </Layout>
  );
}
